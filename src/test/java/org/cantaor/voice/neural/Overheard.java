package org.cantaor.voice.neural;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.voice.LevelMeter;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.TrackerSettings;

/** What the tracker told its segmenter of a recording, to be told again without the network. */
public final class Overheard {
  private static final int AGES = NewestNote.OLDEST_AGE - NewestNote.EARLIEST_AGE + 1;
  private static final int FIRST_CANDIDATE = AGES;
  private static final int CENTRE = FIRST_CANDIDATE + NewestNote.CANDIDATES;
  private static final int PITCH = CENTRE + 1;
  private static final int VOICING = PITCH + 1;
  private static final int GUITAR_CENTS = VOICING + 1;
  private static final int GUITAR_CERTAINTY = GUITAR_CENTS + 1;
  private static final int FIRST_EXIT = GUITAR_CERTAINTY + 1;

  /** A row of hindsight, and the curve's pitch. */
  private static final int EXIT_VALUES = Answers.NOTE_ABOVE_PITCH + 2;

  private static final int VALUES = FIRST_EXIT + FinalStage.EXITS * EXIT_VALUES;
  private static final int PADDING_HOPS = 100;

  private final float[] values;

  private Overheard(float[] values) {
    this.values = values;
  }

  public static Overheard in(float[] samples) {
    int hops = samples.length / FrameClock.HOP_SAMPLES + PADDING_HOPS;
    float[] padded = Arrays.copyOf(samples, hops * FrameClock.HOP_SAMPLES);
    AudioHistory audio = new AudioHistory();
    PitchTrack track = new PitchTrack();
    NeuralTracker tracker = new NeuralTracker(audio, track, TrackerSettings.DEFAULT);
    LevelMeter meter = new LevelMeter(audio, track);
    Overheard heard = new Overheard(new float[hops * VALUES]);
    for (int hop = 0; hop < hops; hop++) {
      int from = hop * FrameClock.HOP_SAMPLES;
      audio.append(Arrays.copyOfRange(padded, from, from + FrameClock.HOP_SAMPLES));
      tracker.advance();
      meter.advance();
      heard.keep(hop, tracker, track);
    }
    return heard;
  }

  public static Overheard read(DataInput in) throws IOException {
    float[] values = new float[in.readInt()];
    byte[] bytes = new byte[Float.BYTES * values.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
    return new Overheard(values);
  }

  public void write(DataOutput out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  public int hops() {
    return values.length / VALUES;
  }

  /** Stands in for the tracker. */
  public final class Replay {
    public final PitchTrack track = new PitchTrack();
    public final NoteEvidence evidence = new NoteEvidence(track);
    public final NewestNote note = new NewestNote();

    private final Answers answers = new Answers();
    private int at;

    /** With {@code settledOnly} it leaves out what only the live notes need. */
    public void advance(boolean settledOnly) {
      long frame = track.end();
      at = (int) frame * VALUES;
      track.append(values[at + PITCH], values[at + VOICING]);
      if (!settledOnly) {
        tellNewestNote();
      }
      for (int exit = settledOnly ? FinalStage.EXITS - 1 : 0; exit < FinalStage.EXITS; exit++) {
        long past = frame - FinalStage.delayFrames(exit);
        if (past >= 0) {
          tellHindsight(past, at + FIRST_EXIT + exit * EXIT_VALUES);
        }
      }
      track.settleUntil(frame + 1 - FinalStage.delayFrames(FinalStage.EXITS - 1));
    }

    public double guitarCents() {
      return values[at + GUITAR_CENTS];
    }

    public double guitarCertainty() {
      return values[at + GUITAR_CERTAINTY];
    }

    private void tellNewestNote() {
      System.arraycopy(values, at, answers.age, 1, AGES);
      answers.age[0] = 1;
      for (int age = 0; age < AGES; age++) {
        answers.age[0] -= values[at + age];
      }
      answers.age[0] = Math.max(0, answers.age[0]);
      System.arraycopy(values, at + FIRST_CANDIDATE, answers.key, 0, NewestNote.CANDIDATES);
      answers.centrePitch = values[at + CENTRE];
      note.update(answers, 0);
    }

    private void tellHindsight(long frame, int first) {
      float[] hindsight = answers.hindsight[0];
      System.arraycopy(values, first, hindsight, 0, hindsight.length);
      float pitch = values[first + hindsight.length];
      track.revise(frame, pitch, hindsight[Answers.VOICED]);
      evidence.setNetworksPitch(frame, pitch);
      evidence.set(frame, hindsight, 0);
    }
  }

  private void keep(int hop, NeuralTracker tracker, PitchTrack track) {
    int at = hop * VALUES;
    NewestNote note = tracker.newestNote();
    for (int age = 0; age < AGES; age++) {
      values[at + age] = (float) note.aged(NewestNote.EARLIEST_AGE + age);
    }
    for (int i = 0; i < NewestNote.CANDIDATES; i++) {
      values[at + FIRST_CANDIDATE + i] = (float) note.candidateBelief(i);
    }
    values[at + CENTRE] = (float) note.candidatePitch(PitchContext.REACH_BINS);
    values[at + PITCH] = (float) track.pitch(hop);
    values[at + VOICING] = (float) track.voicing(hop);
    values[at + GUITAR_CENTS] = (float) tracker.accompanimentTuning().cents();
    values[at + GUITAR_CERTAINTY] = (float) tracker.accompanimentTuning().certainty();
    NoteEvidence evidence = tracker.evidence();
    for (int exit = 0; exit < FinalStage.EXITS; exit++) {
      long past = Math.max(0, hop - FinalStage.delayFrames(exit));
      int first = at + FIRST_EXIT + exit * EXIT_VALUES;
      values[first + Answers.ONSET] = logit(evidence.onset(past));
      values[first + Answers.OFFSET] = logit(evidence.offset(past));
      values[first + Answers.SOUNDING] = logit(evidence.sounding(past));
      values[first + Answers.VOICED] = (float) track.voicing(past);
      values[first + Answers.SPEECH] = logit(evidence.speech(past));
      values[first + Answers.NOTE_ABOVE_PITCH] =
          (float) (evidence.notePitch(past) - track.pitch(past));
      values[first + EXIT_VALUES - 1] = (float) track.pitch(past);
    }
  }

  private static float logit(double belief) {
    return (float) Math.log((belief + 1e-9) / (1 - belief + 1e-9));
  }
}
