package org.cantaor.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.Note;
import org.cantaor.music.Pitch;
import org.cantaor.notes.NoteSettings;

/**
 * Divides a note where its curve visits other keys. The {@code dp} segmenter joins a quick turn to
 * the note that it adorns, as its paper means it to; the default method writes it out.
 *
 * <p>The division is the cheapest path over the keys, where a frame costs its squared distance from
 * the key and each change of key has a price.
 */
record Ornaments(float[] curve, double tuningCents, NoteSettings settings) {
  /** At the usual sensitivity. A semitone held for 70 ms pays for two; a vibrato does not. */
  private static final double CHANGE_COST = 2.5;

  /** So that a few wild frames do not make a note. */
  private static final double MAX_FRAME_COST = 2;

  private static final double GLIDE_SEMITONES_PER_FRAME = 0.15;
  private static final int LEAST_FRAMES = 5;

  /** A note of the path, by its first frame. */
  private record Step(int from, int key) {}

  List<Note> writtenOut(Note note) {
    int from = FrameClock.framesInMillis(1000 * note.onset());
    int until = Math.min(curve.length, FrameClock.framesInMillis(1000 * note.offset()));
    int least = Math.max(LEAST_FRAMES, (int) Math.ceil(settings.minNoteMillis() / 10.0));
    List<Step> steps = until - from < 2 * least ? List.of() : cheapestPath(from, until, least);
    if (steps.size() < 2) {
      return List.of(note);
    }
    List<Note> notes = new ArrayList<>();
    for (int at = 0; at < steps.size(); at++) {
      Step step = steps.get(at);
      boolean last = at == steps.size() - 1;
      int end = last ? until : steps.get(at + 1).from();
      notes.add(
          new Note(
              at == 0 ? note.onset() : FrameClock.seconds(step.from()),
              last ? note.offset() : FrameClock.seconds(end),
              step.key(),
              median(step.from(), end, note.pitch()),
              note.velocity()));
    }
    return notes;
  }

  private List<Step> cheapestPath(int from, int until, int least) {
    int[] keys = keysVisited(from, until);
    double change = CHANGE_COST * Math.pow(4, 1 - 2 * settings.sensitivity());
    int frames = until - from;
    double[] best = new double[frames + 1];
    Step[] lastStep = new Step[frames + 1];
    Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
    double[] staying = new double[keys.length];
    int[] since = new int[keys.length];
    Arrays.fill(staying, Double.POSITIVE_INFINITY);
    for (int end = least; end <= frames; end++) {
      for (int k = 0; k < keys.length; k++) {
        staying[k] += cost(from + end - 1, from + end, keys[k]);
        double fresh = best[end - least] + change + cost(from + end - least, from + end, keys[k]);
        if (fresh < staying[k]) {
          staying[k] = fresh;
          since[k] = end - least;
        }
        if (staying[k] < best[end]) {
          best[end] = staying[k];
          lastStep[end] = new Step(from + since[k], keys[k]);
        }
      }
    }
    Deque<Step> steps = new ArrayDeque<>();
    for (int end = frames; end > 0 && keys.length > 0; end = steps.getFirst().from() - from) {
      steps.addFirst(lastStep[end]);
    }
    return List.copyOf(steps);
  }

  private int[] keysVisited(int from, int until) {
    return Arrays.stream(voiced(from, until))
        .mapToInt(
            pitch ->
                settings
                    .scale()
                    .lock(Pitch.nearestKey(pitch, tuningCents), pitch - tuningCents / 100))
        .distinct()
        .toArray();
  }

  private double cost(int from, int until, int key) {
    double sum = 0;
    for (int frame = from; frame < until; frame++) {
      double apart = curve[frame] > 0 ? curve[frame] - tuningCents / 100 - key : 0;
      sum += steadiness(frame) * Math.min(MAX_FRAME_COST, apart * apart);
    }
    return sum;
  }

  /** From 1 for a held pitch towards 0 for a glide, which passes keys without singing them. */
  private double steadiness(int frame) {
    float before = curve[Math.max(0, frame - 1)];
    float after = curve[Math.min(curve.length - 1, frame + 1)];
    double slope = (after - before) / 2 / GLIDE_SEMITONES_PER_FRAME;
    return 1 / (1 + slope * slope);
  }

  private double median(int from, int until, double otherwise) {
    double[] pitches = voiced(from, until);
    Arrays.sort(pitches);
    return pitches.length == 0 ? otherwise : pitches[pitches.length / 2];
  }

  private double[] voiced(int from, int until) {
    return IntStream.range(from, until)
        .mapToDouble(frame -> curve[frame])
        .filter(pitch -> pitch > 0)
        .toArray();
  }
}
