package org.cantaor.studio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.FrontEnd;
import org.cantaor.audio.Peaks;
import org.cantaor.audio.SampleFormat;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.dsp.Spectrum;
import org.cantaor.music.PerformanceListener;
import org.cantaor.voice.AccompanimentTuning;

/**
 * Listens while the user is quiet, plays, sings low and sings high. It is an output on the audio
 * path, so until the verdict it only stores numbers.
 */
final class SoundCheck implements BlockSink, PerformanceListener {
  /** In order. */
  enum Step {
    QUIET(3),
    GUITAR(5),
    LOW(6),
    HIGH(6),
    DONE(0);

    private final int seconds;

    Step(int seconds) {
      this.seconds = seconds;
    }
  }

  /** {@code share} of the step has passed. */
  record Moment(Step step, double share) {
    static Moment at(double seconds) {
      double left = seconds;
      for (Step step : Step.values()) {
        if (left < step.seconds) {
          return new Moment(step, left / step.seconds);
        }
        left -= step.seconds;
      }
      return new Moment(Step.DONE, 1);
    }
  }

  /** What one step sounded like. */
  final class Heard {
    /** By channel. */
    final Peaks[] peaks = Stream.generate(Peaks::new).limit(channels).toArray(Peaks[]::new);

    private final double[] energies = new double[channels];
    private final double from;
    private final double until;
    private long frames;

    private Heard(double start, Step step) {
      from = start + REACTION_SECONDS;
      until = start + step.seconds;
    }

    double levelDb(int channel) {
      return 10 * Math.log10(energies[channel] / Math.max(1, frames) + SILENT_POWER);
    }

    /** Those that were sung, the lowest first. */
    double[] pitches() {
      return IntStream.range(0, curve.length)
          .filter(hop -> covers(FrameClock.seconds(hop)) && curve[hop] > 0)
          .mapToDouble(hop -> curve[hop])
          .sorted()
          .toArray();
    }

    private boolean covers(double seconds) {
      return seconds >= from && seconds < until;
    }
  }

  static final int SECONDS = Arrays.stream(Step.values()).mapToInt(step -> step.seconds).sum();

  /** The user needs a moment to read the order, and the guitar to die away. */
  private static final double REACTION_SECONDS = 1.2;

  private static final double SILENT_POWER = 1e-10;
  private static final double GUITAR_CERTAINTY = 0.3;

  final int channels;
  final Heard quiet;
  final Heard guitar;
  final Heard low;
  final Heard high;
  private final SampleFormat format;
  private final Heard[] steps;
  private final float[] guitarSound;
  private final double[] curve = new double[SECONDS * FrameClock.FRAMES_PER_SECOND];
  private long frames;

  SoundCheck(SampleFormat format) {
    this.format = format;
    channels = format.channels();
    quiet = new Heard(0, Step.QUIET);
    guitar = new Heard(quiet.until, Step.GUITAR);
    low = new Heard(guitar.until, Step.LOW);
    high = new Heard(low.until, Step.HIGH);
    steps = new Heard[] {quiet, guitar, low, high};
    guitarSound = new float[Step.GUITAR.seconds * format.rateHz()];
  }

  @Override
  public void write(float[] interleaved, int count) {
    for (int frame = 0; frame < count; frame++) {
      double seconds = format.seconds(frames++);
      for (Heard step : steps) {
        if (step.covers(seconds)) {
          add(step, interleaved, frame * channels);
        }
      }
    }
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
    long hop = Math.round(seconds * FrameClock.FRAMES_PER_SECOND);
    if (voiced && hop < curve.length) {
      curve[(int) hop] = pitch;
    }
  }

  /**
   * Empty if the sound has ended too soon.
   *
   * @param numbers those that the channels have on their device
   */
  Optional<CheckVerdict> verdict(List<Integer> numbers) {
    return format.seconds(frames) < SECONDS
        ? Optional.empty()
        : Optional.of(new CheckVerdict(this, numbers));
  }

  /** Above A4 = 440 Hz. Empty if what was played has no tuning. */
  OptionalDouble guitarCents() {
    AudioHistory audio = new AudioHistory();
    Spectrum spectrum = Spectrum.hann(1024, 2048);
    AccompanimentTuning tuning = new AccompanimentTuning(spectrum.binHz());
    new FrontEnd(
            new SampleFormat(format.rateHz(), 1),
            (hop, seconds) -> {
              long frame = audio.end() / FrameClock.HOP_SAMPLES;
              audio.append(hop);
              tuning.hear(frame, spectrum.magnitudes(audio, audio.end()));
              tuning.learn(frame);
            })
        .write(guitarSound, (int) guitar.frames);
    return tuning.certainty() >= GUITAR_CERTAINTY
        ? OptionalDouble.of(tuning.cents())
        : OptionalDouble.empty();
  }

  private void add(Heard step, float[] interleaved, int at) {
    for (int channel = 0; channel < channels; channel++) {
      float sample = interleaved[at + channel];
      step.peaks[channel].add(sample);
      step.energies[channel] += sample * sample;
      if (step.equals(guitar)) {
        guitarSound[(int) step.frames] += sample / channels;
      }
    }
    step.frames++;
  }
}
