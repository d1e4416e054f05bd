package org.cantaor.notes.neural;

import static org.cantaor.notes.neural.Scales.soft;

import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.neural.SongMemory.Clue;
import org.cantaor.voice.neural.NewestNote;
import org.cantaor.voice.neural.NoteEvidence;
import org.cantaor.voice.neural.Perceptron;

/**
 * The belief in each pitch that the newest note may settle on, once the song has had its say. A
 * small network weighs what the voice shows so far against what the earlier notes suggest.
 */
final class SongsOpinion {
  static final int INPUTS = SongMemory.CLUES + 15;

  /** A pitch that the voice makes less likely than this is not worth asking about. */
  static final double FAINTEST_BELIEF = 0.002;

  private static final Clue[] CLUES = Clue.values();

  /** Younger than this, the newest note is not yet the last one with hindsight. */
  private static final int YOUNG_FRAMES = 9;

  private final NewestNote note;
  private final NoteOutput output;
  private final SongMemory song = new SongMemory();
  private final LastNote last;
  private final Perceptron network;
  private final float[] inputs = new float[INPUTS];
  private final double[] beliefs = new double[NewestNote.CANDIDATES];
  private double meanPitch;
  private double young;

  SongsOpinion(NewestNote note, NoteEvidence evidence, NoteOutput output, Decisions decisions) {
    this.note = note;
    this.output = output;
    last = new LastNote(evidence, song, decisions);
    network = decisions.network(Decisions.SONG);
  }

  /** Once a hop. The beliefs keep their sum, since the note may also lie beyond them all. */
  void advance() {
    last.advance();
    meanPitch = meanPitch();
    young = 0;
    for (int age = NewestNote.EARLIEST_AGE; age < YOUNG_FRAMES; age++) {
      young += note.aged(age);
    }
    double before = 0;
    double after = Double.MIN_NORMAL;
    for (int i = 0; i < beliefs.length; i++) {
      beliefs[i] = note.candidateBelief(i);
      before += beliefs[i];
      if (beliefs[i] >= FAINTEST_BELIEF && note.sounding() >= FAINTEST_BELIEF) {
        beliefs[i] *= Math.exp(network.apply(describe(i))[0]);
      } else {
        beliefs[i] = 0;
      }
      after += beliefs[i];
    }
    for (int i = 0; i < beliefs.length; i++) {
      beliefs[i] = before * (beliefs[i] / after);
    }
  }

  private double meanPitch() {
    double total = Double.MIN_NORMAL;
    double moment = 0;
    for (int i = 0; i < beliefs.length; i++) {
      total += note.candidateBelief(i);
      moment += note.candidateBelief(i) * note.candidatePitch(i);
    }
    return moment / total;
  }

  double belief(int candidate) {
    return beliefs[candidate];
  }

  LastNote lastNote() {
    return last;
  }

  /** The network's inputs, which the next call overwrites. */
  float[] describe(int candidate) {
    double pitch = note.candidatePitch(candidate);
    int at = 0;
    for (Clue clue : CLUES) {
      inputs[at++] = 2 * soft(song.expects(clue, pitch), 0.15);
    }
    inputs[at++] = soft(pitch - meanPitch, 0.7);
    inputs[at++] = soft(pitch - note.candidatePitch(NewestNote.CANDIDATES / 2), 0.7);
    inputs[at++] = (float) song.experience(Clue.SUNG);
    inputs[at++] = (float) song.experience(Clue.FOLLOWS_PHRASE);
    inputs[at++] = (float) song.experience(Clue.IN_PHRASE);
    inputs[at++] = 2 * soft(note.candidateBelief(candidate), 0.1);
    inputs[at++] = soft(note.candidateBelief(candidate), 0.01);
    inputs[at++] = (float) (young / note.sounding());
    inputs[at++] = (float) (note.aged(NewestNote.OLDEST_AGE) / note.sounding());
    inputs[at++] = 2 * soft(Math.abs(pitch - last.pitch()), 0.5);
    inputs[at++] = soft(pitch - last.pitch(), 2);
    inputs[at++] = onKey(pitch - last.pitch());
    inputs[at++] = soft((double) last.frames(), 30);
    inputs[at++] = soft((double) last.framesSinceEnd(), 30);
    inputs[at] = (float) (2 * output.tuningFirmness() * onKey(pitch - output.tuningCents() / 100));
    return inputs;
  }

  /** 1 on a whole semitone, and -1 half way between two. */
  private static float onKey(double semitones) {
    return (float) (1 - 4 * Math.abs(semitones - Math.rint(semitones)));
  }
}
