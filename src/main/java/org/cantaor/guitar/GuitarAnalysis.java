package org.cantaor.guitar;

import java.util.concurrent.atomic.AtomicBoolean;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.Chord;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.PerformanceListener;
import org.cantaor.voice.AccompanimentTuning;
import org.cantaor.voice.neural.Features;
import org.cantaor.voice.neural.Tensors;
import org.cantaor.voice.neural.Vectors;
import org.jspecify.annotations.Nullable;

/** Tells the strokes, the beat, and the live and final chords. It may begin at any hop. */
public final class GuitarAnalysis {
  private static final Tensors WEIGHTS = new Tensors(GuitarAnalysis.class, "weights.bin");

  // A stroke is told as its probability passes the first, and the next once it has been below the
  // second.
  private static final double STRUCK = 0.45;
  private static final double OVER = 0.35;

  /** With less than that much of a chord, it is too often a consonant or a clap. */
  private static final double STRUCK_WITHOUT_CHORD = 0.6;

  private static final double SOME_CHORD = 0.3;

  private static final double LEAST_APART_SECONDS = 0.045;

  /** For so long after a stroke, the new partials are the guitar's and not the voice's. */
  private static final double RINGING_SECONDS = 0.12;

  private static final int STROKE_DELAY_FRAMES = 3;
  private static final double CLAP_WEIGHT = 0.5;
  private static final double SURE_OF_CHORD = 0.6;

  /** A damped stroke or a loud voice must not blink the chord off. */
  private static final double SURE_OF_NONE = 0.85;

  final StrokeNetwork strokes = new StrokeNetwork(WEIGHTS);
  final ChordNetwork chords = new ChordNetwork(WEIGHTS);

  private final AudioHistory audio;
  private final HeldBack listener;
  private final Features features;
  private final boolean ownsFeatures;
  private final AccompanimentTuning tuning;
  private final float[] named = new float[Chord.ALL.size()];
  private final Claps claps = new Claps();
  private final BeatTracker beats = new BeatTracker();
  private final BarCount count = new BarCount();
  private final FinalChords finals;
  private final AtomicBoolean hasNewListener = new AtomicBoolean();
  private long frames;
  private boolean armed = true;
  private double struckSeconds = Double.NEGATIVE_INFINITY;
  private Chord live = Chord.NONE;

  public GuitarAnalysis(AudioHistory audio, PerformanceListener listener) {
    this(audio, null, listener);
  }

  /** {@code shared} are those of a tracker that hears each hop first, if it has any. */
  public GuitarAnalysis(
      AudioHistory audio, @Nullable Features shared, PerformanceListener listener) {
    ownsFeatures = shared == null;
    features = shared == null ? new Features() : shared;
    tuning = new AccompanimentTuning(features.longBinHz());
    this.audio = audio;
    this.listener = new HeldBack(listener);
    finals = new FinalChords(listener, tuning);
  }

  /**
   * Once a hop, before {@link #release}. {@code seconds} is the time of the last input sample that
   * has been heard.
   */
  public void advance(double seconds) {
    if (frames == 0) {
      finals.beginAt(FrameClock.seconds((double) (audio.end() / FrameClock.HOP_SAMPLES - 1)));
    }
    if (ownsFeatures) {
      features.hear(audio);
    }
    float[] memory = strokes.advance(features);
    tuning.hear(frames, features.longMagnitudes());
    if (seconds - struckSeconds < RINGING_SECONDS) {
      tuning.learn(frames);
    }
    tellBeat(seconds);
    tellStroke(seconds);
    if (++frames % ChordNetwork.STEP_FRAMES == 0) {
      chords.advance(audio, features, memory);
      tellChord(seconds);
      if (frames / ChordNetwork.STEP_FRAMES > ChordNetwork.LATE_STEPS) {
        finals.hear(name(chords.late));
      }
    }
  }

  /** Tells the live events that are so old. */
  public void release(double seconds, double delaySeconds) {
    listener.release(seconds, delaySeconds);
  }

  /** For a listener that has just come. From any thread. */
  public void tellChordAgain() {
    hasNewListener.set(true);
  }

  /** Ends the live chord, and settles the last final ones. */
  public void finish(double seconds) {
    change(seconds, Chord.NONE);
    long unheard = Math.min(ChordNetwork.LATE_STEPS, frames / ChordNetwork.STEP_FRAMES);
    for (int step = 0; step < unheard; step++) {
      finals.hear(name(chords.now));
    }
    finals.finish(seconds);
  }

  private float[] name(float[] heard) {
    ChordNetwork.name(heard, tuning.cents(), named);
    return named;
  }

  private void tellBeat(double seconds) {
    if (beats.advance()) {
      double period = beats.periodSeconds();
      listener.beat(seconds, count.beat(seconds, period), 60 / period);
    }
    beats.sounded(Claps.LAG_FRAMES, CLAP_WEIGHT * claps.hear(features));
    // A stroke that is too doubtful to be told still helps to keep the beat.
    beats.sounded(STROKE_DELAY_FRAMES, strokes.stroke());
  }

  private void tellStroke(double seconds) {
    double struck = strokes.stroke();
    boolean inChord = 1 - chords.now[ChordNetwork.NONE] > SOME_CHORD;
    double needed = inChord ? STRUCK : STRUCK_WITHOUT_CHORD;
    if (armed && struck > needed && seconds - struckSeconds > LEAST_APART_SECONDS) {
      armed = false;
      struckSeconds = seconds;
      listener.stroke(seconds, strokes.strength());
      finals.struck(seconds - GuitarPart.STROKE_DELAY_SECONDS);
      count.struck(seconds, strokes.strength());
    }
    armed |= struck < OVER;
  }

  private void tellChord(double seconds) {
    if (hasNewListener.getAndSet(false) && !live.equals(Chord.NONE)) {
      listener.chord(seconds, live.name());
    }
    Chord likeliest = Chord.ALL.get(Vectors.indexOfMax(name(chords.now)));
    if (named[likeliest.number()] > (likeliest.equals(Chord.NONE) ? SURE_OF_NONE : SURE_OF_CHORD)) {
      change(seconds, likeliest);
    }
  }

  private void change(double seconds, Chord chord) {
    if (!chord.equals(live)) {
      if (!chord.equals(Chord.NONE)) {
        count.chordChanged(seconds);
      }
      live = chord;
      listener.chord(seconds, chord.name());
    }
  }
}
