package org.cantaor.engine;

import java.io.IOException;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.FrontEnd;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.guitar.GuitarAnalysis;
import org.cantaor.music.PerformanceListener;

/** Hears a recording's guitar, and spends nothing on its voice. */
public final class GuitarOnly {
  private final AudioHistory audio = new AudioHistory();
  private final GuitarAnalysis guitar;
  private double heardSeconds;

  private GuitarOnly(PerformanceListener listener) {
    guitar = new GuitarAnalysis(audio, listener);
  }

  /** Gives the seconds that were heard. */
  public static double hear(AudioSource source, PerformanceListener listener) throws IOException {
    GuitarOnly only = new GuitarOnly(listener);
    FrontEnd.stream(source, only::process);
    only.guitar.finish(only.heardSeconds);
    only.guitar.release(only.heardSeconds, 0);
    return only.heardSeconds;
  }

  private void process(float[] hop, double seconds) {
    heardSeconds = seconds;
    audio.append(hop);
    guitar.advance(seconds);
    guitar.release(seconds, 0);
  }
}
