package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.Spectrum;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;

/**
 * The waveform and spectrogram, a screenful at a time, so that an hour costs no more than a minute.
 * A tile is rows of bytes: the waveform's peaks, then the spectrum from the highest pitch down.
 * editor/tiles.js has the same dimensions.
 */
final class Tiles implements Closeable {
  static final int COLUMNS = 256;

  /** A column is this long at level 0, and twice as long at each further level. */
  private static final int FINEST_COLUMN_SAMPLES = 80;

  private static final int MAX_LEVEL = 16;
  private static final int WINDOW_SAMPLES = 1024;
  private static final int FFT_SIZE = 4096;
  private static final double SHOWN_DB = 60;

  /** One partial of a loud sound lies about this far below the waveform's peak. */
  private static final double HEADROOM_DB = 8;

  private final PcmFile pcm = new PcmFile();
  private float[] peaks = new float[1 << 12];
  private float loudest = 1e-4f;
  private long samples;

  Tiles() throws IOException {}

  /** Mono, at the analysis rate. */
  void write(float[] hop) {
    for (float sample : hop) {
      int column = (int) (samples++ / FINEST_COLUMN_SAMPLES);
      if (column == peaks.length) {
        peaks = Arrays.copyOf(peaks, 2 * column);
      }
      peaks[column] = Math.max(peaks[column], Math.abs(sample));
      loudest = Math.max(loudest, peaks[column]);
      pcm.append(sample);
    }
  }

  void finish() {
    pcm.flush();
  }

  void serve(Request request) throws IOException {
    int level = request.wholeNumber("level");
    int index = request.wholeNumber("index");
    if (level > MAX_LEVEL) {
      throw new Refusal(HTTP_BAD_REQUEST, "editor.tile-level", MAX_LEVEL);
    }
    request.answer(HTTP_OK, "application/octet-stream", tile(level, index));
  }

  byte[] tile(int level, int index) throws IOException {
    byte[] tile = new byte[(1 + SpectrumColumn.ROWS) * COLUMNS];
    double topDb = 20 * Math.log10(loudest) - HEADROOM_DB;
    Spectrum spectrum = Spectrum.hann(WINDOW_SAMPLES, FFT_SIZE);
    AudioHistory audio = new AudioHistory();
    float[] window = new float[WINDOW_SAMPLES];
    SpectrumColumn rows = new SpectrumColumn(spectrum.binHz());
    long columnSamples = (long) FINEST_COLUMN_SAMPLES << level;
    for (int column = 0; column < COLUMNS; column++) {
      long start = ((long) index * COLUMNS + column) * columnSamples;
      if (start >= samples) {
        break;
      }
      tile[column] = toByte(peak((int) (start / FINEST_COLUMN_SAMPLES), 1 << level) / loudest);
      pcm.samplesAt(start + (columnSamples - WINDOW_SAMPLES) / 2, window);
      audio.append(window);
      double[] levelsDb = rows.levelsDb(spectrum.magnitudes(audio, audio.end()));
      for (int row = 0; row < SpectrumColumn.ROWS; row++) {
        tile[(1 + row) * COLUMNS + column] = toByte(1 + (levelsDb[row] - topDb) / SHOWN_DB);
      }
    }
    return tile;
  }

  @Override
  public void close() throws IOException {
    pcm.close();
  }

  private double peak(int first, int count) {
    float peak = 0;
    for (int at = first; at < Math.min(peaks.length, first + count); at++) {
      peak = Math.max(peak, peaks[at]);
    }
    return peak;
  }

  private static byte toByte(double share) {
    return (byte) Math.round(255 * Math.max(0, Math.min(1, share)));
  }
}
