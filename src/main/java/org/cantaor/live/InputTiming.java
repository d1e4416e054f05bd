package org.cantaor.live;

import java.util.function.Supplier;
import org.cantaor.audio.LiveInput;
import org.cantaor.audio.Resampler;
import org.cantaor.jack.NoteTiming;
import org.cantaor.notes.NoteSettings;
import org.jspecify.annotations.Nullable;

/** The timing of whichever input was opened last. A port outlasts its inputs. */
final class InputTiming implements NoteTiming {
  /** Without a fixed delay each note has its own. This lies between the medians of accuracy.md. */
  private static final int USUAL_DELAY_MILLIS = 35;

  volatile @Nullable LiveInput input;
  private final Supplier<LiveSettings> settings;

  InputTiming(Supplier<LiveSettings> settings) {
    this.settings = settings;
  }

  @Override
  public long frameAt(double seconds) {
    LiveInput heard = input;
    return heard == null ? UNKNOWN : heard.jackFrameAt(seconds);
  }

  @Override
  public double lateSeconds() {
    LiveInput heard = input;
    if (heard == null) {
      return 0;
    }
    NoteSettings notes = settings.get().notes();
    int millis = notes.hasFixedDelay() ? notes.fixedDelayMillis() : USUAL_DELAY_MILLIS;
    return heard.latencySeconds() + Resampler.HALF_WIDTH_SECONDS + millis / 1000.0;
  }
}
