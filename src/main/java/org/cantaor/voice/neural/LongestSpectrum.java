package org.cantaor.voice.neural;

import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.Spectrum;

/** A spectrum like those of {@link Features}, of 192 ms, which parts a guitar's low strings. */
public final class LongestSpectrum {
  private final Spectrum spectrum = new Spectrum(Features.window(3072, 384), 4096);
  private final PitchAxis axis = new PitchAxis(spectrum);
  private final double retained;
  private double peak;

  /** It is to hear once in so many frames. */
  public LongestSpectrum(int everyFrames) {
    retained = Math.pow(Features.FAST_RETAINED, everyFrames);
  }

  public void hear(AudioHistory audio, float[] into) {
    axis.gatherPower(spectrum.magnitudes(audio, audio.end()), into);
    peak = Math.max(Features.peak(into), peak * retained);
    Features.compress(into, peak);
  }
}
