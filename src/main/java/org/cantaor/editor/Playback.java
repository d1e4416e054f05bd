package org.cantaor.editor;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.audio.PcmEncoding;
import org.cantaor.audio.Resampler;
import org.cantaor.audio.SampleFormat;
import org.cantaor.audio.WavLayout;
import org.cantaor.web.Download;
import org.cantaor.web.Request;

/**
 * The recording as a WAV file for the browser, which could not play every format that cantaor
 * reads, and would seek inexactly in some.
 */
final class Playback implements Closeable {
  private static final int MAX_RATE_HZ = 48_000;

  private final PcmFile pcm = new PcmFile();
  private final SampleFormat source;
  private final SampleFormat played;
  private final List<Resampler> resamplers;

  Playback(SampleFormat source) throws IOException {
    this.source = source;
    played =
        new SampleFormat(Math.min(MAX_RATE_HZ, source.rateHz()), source.channels() == 2 ? 2 : 1);
    resamplers =
        Stream.generate(() -> new Resampler(source.rateHz(), played.rateHz()))
            .limit(source.rateHz() == played.rateHz() ? 0 : played.channels())
            .toList();
  }

  void write(float[] interleaved, int frames) {
    int mixed = source.channels() / played.channels();
    for (int frame = 0; frame < frames; frame++) {
      for (int channel = 0; channel < played.channels(); channel++) {
        float sum = 0;
        for (int i = 0; i < mixed; i++) {
          sum += interleaved[frame * source.channels() + channel + i];
        }
        if (resamplers.isEmpty()) {
          pcm.append(sum / mixed);
        } else {
          resamplers.get(channel).add(sum / mixed);
        }
      }
      while (!resamplers.isEmpty() && resamplers.get(0).ready()) {
        resamplers.forEach(resampler -> pcm.append(resampler.next()));
      }
    }
  }

  void finish() {
    pcm.flush();
  }

  void serve(Request request) throws IOException {
    byte[] header =
        new WavLayout(played.rateHz(), played.channels(), PcmEncoding.SIGNED_16, false)
            .header(pcm.bytes())
            .array();
    Download.serve(
        request,
        "audio/wav",
        header.length + pcm.bytes(),
        (at, length) -> {
          byte[] chunk = pcm.bytesAt(at - header.length, length);
          if (at < header.length) {
            System.arraycopy(
                header, (int) at, chunk, 0, Math.min(header.length - (int) at, length));
          }
          return chunk;
        });
  }

  @Override
  public void close() throws IOException {
    pcm.close();
  }
}
