package org.cantaor.studio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.FrontEnd;
import org.cantaor.audio.SampleFormat;
import org.cantaor.engine.Analysis;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;

/** Listens for 20 s while the user is quiet, plays, sings low and sings high. */
final class SoundCheck {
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

    /** The user needs a moment to read the order, and the guitar to die away. */
    boolean counts() {
      return share * step.seconds >= REACTION_SECONDS;
    }
  }

  /** What one step sounded like, by channel. */
  static final class Heard {
    final List<Double> pitches = new ArrayList<>();
    final double[] peaks;
    final int[] clipped;
    private final double[] energies;
    private long frames;

    Heard(int channels) {
      peaks = new double[channels];
      clipped = new int[channels];
      energies = new double[channels];
    }

    double levelDb(int channel) {
      return 10 * Math.log10(energies[channel] / Math.max(1, frames) + SILENT_POWER);
    }

    private void add(float[] interleaved, int count) {
      frames += count;
      for (int i = 0; i < count * peaks.length; i++) {
        int channel = i % peaks.length;
        double size = Math.abs(interleaved[i]);
        energies[channel] += size * size;
        peaks[channel] = Math.max(peaks[channel], size);
        clipped[channel] += size >= InputHealth.FULL_SCALE ? 1 : 0;
      }
    }
  }

  private static final double REACTION_SECONDS = 1.2;
  private static final double SILENT_POWER = 1e-10;
  private static final int READ_MILLIS = 50;

  private final AudioSource source;
  private final Map<Step, Heard> heard = new EnumMap<>(Step.class);
  private final GuitarTuning tuning = new GuitarTuning();
  private volatile Moment moment = Moment.at(0);

  SoundCheck(AudioSource source) {
    this.source = source;
    for (Step step : Step.values()) {
      heard.put(step, new Heard(source.format().channels()));
    }
  }

  /** From any thread. */
  Moment moment() {
    return moment;
  }

  /**
   * Empty if the source ends too soon.
   *
   * @param channels the numbers that the source's channels have on their device
   */
  Optional<CheckVerdict> run(Analysis.Method method, List<Integer> channels) throws IOException {
    SampleFormat format = source.format();
    Analysis analysis = new Analysis(method, NoteSettings.DEFAULT, new Pitches());
    FrontEnd voice = new FrontEnd(format, analysis::process);
    FrontEnd guitar =
        new FrontEnd(new SampleFormat(format.rateHz(), 1), (hop, seconds) -> tuning.hear(hop));
    float[] block = format.block(READ_MILLIS);
    for (Moment now = moment; now.step() != Step.DONE; now = Moment.at(voice.seconds())) {
      moment = now;
      int frames = source.read(block);
      if (frames == 0) {
        return Optional.empty();
      }
      voice.write(block, frames);
      if (now.counts()) {
        during(now.step()).add(block, frames);
        if (now.step() == Step.GUITAR) {
          guitar.write(mixed(block, frames, format.channels()), frames);
        }
      }
    }
    analysis.finish(voice.seconds());
    return Optional.of(new CheckVerdict(this, channels));
  }

  Heard during(Step step) {
    return Objects.requireNonNull(heard.get(step));
  }

  OptionalDouble guitarCents() {
    return tuning.cents();
  }

  private static float[] mixed(float[] interleaved, int frames, int channels) {
    float[] mono = new float[frames];
    for (int i = 0; i < frames * channels; i++) {
      mono[i / channels] += interleaved[i] / channels;
    }
    return mono;
  }

  private final class Pitches implements PerformanceListener {
    @Override
    public void settledVoice(
        double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
      Moment then = Moment.at(seconds);
      if (voiced && then.counts()) {
        during(then.step()).pitches.add(pitch);
      }
    }
  }
}
