package org.cantaor.take;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;
import org.cantaor.text.Json;
import org.cantaor.text.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * All that the editor can change. It is checked here, whether it comes from a page or a file. What
 * older versions of the edits did not have may be left out.
 *
 * @param notes in order, and not overlapping
 * @param curve the pitch every 10 ms, 0 where there is no voice
 * @param score see {@link ScoreChoices}
 */
public record Sheet(
    double tuningCents,
    List<Entry> notes,
    float[] curve,
    List<Correction> corrections,
    Map<String, String> score,
    GuitarPart guitar) {
  public static final int MAX_SECONDS = 3 * 3600;

  private static final double MAX_TUNING_CENTS = 300;
  private static final double MAX_PITCH = 140;
  private static final int MAX_DATA_BYTE = 127;

  /**
   * A note.
   *
   * @param pitch as measured, plus {@code transposed}
   * @param pinned its key was set by hand: the tuning no longer moves it
   * @param edited it was changed by hand in any way
   * @param transposed semitones by which it was moved on purpose, bend and all
   */
  public record Entry(
      double onset,
      double offset,
      int key,
      double pitch,
      int velocity,
      boolean pinned,
      boolean edited,
      @Nullable Integer transposed) {
    public Entry {
      boolean timed = onset >= 0 && offset > onset && offset <= MAX_SECONDS + 1;
      boolean keyed = key >= 0 && key <= MAX_DATA_BYTE;
      boolean moved = transposed == null || (transposed >= -MAX_PITCH && transposed <= MAX_PITCH);
      if (!timed || !keyed || !moved || velocity < 1 || velocity > MAX_DATA_BYTE) {
        throw new Mistake("take.note-out-of-range", onset);
      }
      checkPitch(pitch);
    }

    static Entry of(Note note) {
      return new Entry(
          note.onset(), note.offset(), note.key(), note.pitch(), note.velocity(), false, false, 0);
    }

    public Note note() {
      return new Note(onset, offset, key, pitch, velocity);
    }

    Entry between(double start, double end) {
      return new Entry(start, end, key, pitch, velocity, pinned, edited, transposed);
    }

    int transposition() {
      return Objects.requireNonNullElse(transposed, 0);
    }
  }

  /** A stretch that was corrected by hand in a way that no note shows. */
  public record Correction(double from, double until, String kind) {
    private static final Set<String> KINDS = Set.of("deleted", "drawn", "shifted");

    public Correction {
      Json.require(kind, "kind");
      if (!(from >= 0 && until >= from && until <= MAX_SECONDS + 1 && KINDS.contains(kind))) {
        throw new Mistake("take.unknown-correction", from);
      }
    }
  }

  public Sheet {
    checkTuning(tuningCents);
    checkNotes(notes);
    checkCurve(curve);
    float[] sung = curve;
    notes = notes.stream().map(note -> upgraded(note, sung)).toList();
    corrections = List.copyOf(Objects.requireNonNullElse(corrections, List.of()));
    score = new TreeMap<>(Objects.requireNonNullElse(score, Map.of()));
    ScoreChoices.check(score);
    guitar = GuitarCheck.checked(guitar);
  }

  public static Sheet of(double tuningCents, List<Note> notes, float[] curve) {
    return new Sheet(
        tuningCents,
        notes.stream().map(Entry::of).toList(),
        curve,
        List.of(),
        Map.of(),
        GuitarPart.NONE);
  }

  public static Sheet of(
      double tuningCents, List<Note> notes, List<VoiceFrame> frames, double seconds) {
    float[] curve = silence(seconds);
    for (VoiceFrame frame : frames) {
      long at = Math.round(frame.seconds() * FrameClock.FRAMES_PER_SECOND);
      if (frame.voiced() && at < curve.length) {
        curve[(int) at] = (float) Json.rounded(frame.pitch());
      }
    }
    return of(tuningCents, notes, curve);
  }

  static Sheet of(Take take) {
    return of(take.summary().tuningCents(), take.notes(), take.curve(), take.summary().seconds())
        .with(take.guitar());
  }

  List<Note> sung() {
    return sung(notes);
  }

  public static List<Note> sung(List<Entry> notes) {
    return notes.stream().map(Entry::note).toList();
  }

  public Sheet with(GuitarPart played) {
    return new Sheet(tuningCents, notes, curve, corrections, score, played);
  }

  public static float[] silence(double seconds) {
    return new float[(int) Math.ceil(seconds * FrameClock.FRAMES_PER_SECOND)];
  }

  /** A record's own {@code equals} would compare the curves by identity. */
  boolean sameAs(Sheet other) {
    return tuningCents == other.tuningCents
        && notes.equals(other.notes)
        && Arrays.equals(curve, other.curve)
        && score.equals(other.score)
        && guitar.equals(other.guitar);
  }

  /** The first frame at or after a time, or the curve's end. */
  int frameAt(double seconds) {
    return frameAt(seconds, curve);
  }

  public static void checkTuning(double cents) {
    if (!(Math.abs(cents) <= MAX_TUNING_CENTS)) {
      throw new Mistake("take.tuning-out-of-range", cents);
    }
  }

  public static void checkNotes(List<Entry> notes) {
    Json.require(notes, "notes");
    double end = 0;
    for (Entry note : notes) {
      Json.require(note, "note");
      if (note.onset() < end) {
        throw new Mistake("take.note-overlaps", note.onset());
      }
      end = note.offset();
    }
  }

  public static void checkCurve(float[] curve) {
    if (curve == null) {
      throw new Mistake("take.no-curve");
    }
    if (curve.length > (MAX_SECONDS + 1) * FrameClock.FRAMES_PER_SECOND) {
      throw new Mistake("take.curve-too-long");
    }
    for (float pitch : curve) {
      checkPitch(pitch);
    }
  }

  /** In version 1, a key set by hand took the pitch and the bend with it: it was transposed. */
  private static Entry upgraded(Entry note, float[] curve) {
    if (note.transposed() != null) {
      return note;
    }
    double[] voiced =
        IntStream.range(frameAt(note.onset(), curve), frameAt(note.offset(), curve))
            .mapToDouble(frame -> curve[frame])
            .filter(pitch -> pitch > 0)
            .sorted()
            .toArray();
    boolean moved = note.pinned() && voiced.length > 0;
    return new Entry(
        note.onset(),
        note.offset(),
        note.key(),
        note.pitch(),
        note.velocity(),
        note.pinned(),
        note.edited() || note.pinned(),
        moved ? (int) Math.rint(note.pitch() - voiced[voiced.length / 2]) : 0);
  }

  private static int frameAt(double seconds, float[] curve) {
    return (int) Math.min(curve.length, Math.ceil(seconds * FrameClock.FRAMES_PER_SECOND - 1e-6));
  }

  private static void checkPitch(double pitch) {
    if (!(pitch >= 0 && pitch <= MAX_PITCH)) {
      throw new Mistake("take.pitch-out-of-range", pitch);
    }
  }
}
