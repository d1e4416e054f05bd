package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cantaor.audio.PcmEncoding;
import org.cantaor.audio.Resampler;
import org.cantaor.audio.SampleFormat;
import org.cantaor.audio.WavLayout;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;

/**
 * The recording as a WAV file for the browser, which could not play every format that cantaor
 * reads, and would seek inexactly in some.
 */
final class Playback implements Closeable {
  private static final int HTTP_BAD_RANGE = 416;
  private static final int MAX_RATE_HZ = 48_000;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,15})-(\\d{0,15})");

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
    long size = header.length + pcm.bytes();
    Matcher range = RANGE.matcher(request.header("Range"));
    boolean partial = range.matches();
    long from = partial ? Long.parseLong(range.group(1)) : 0;
    boolean bounded = partial && !range.group(2).isEmpty();
    long until = bounded ? Math.min(size, Long.parseLong(range.group(2)) + 1) : size;
    if (from >= until) {
      request.answerHeader("Content-Range", "bytes */" + size);
      throw new Refusal(HTTP_BAD_RANGE, "That range is outside the audio.");
    }
    request.answerHeader("Accept-Ranges", "bytes");
    if (partial) {
      request.answerHeader("Content-Range", "bytes " + from + "-" + (until - 1) + "/" + size);
    }
    OutputStream out =
        request.beginAnswer(partial ? HTTP_PARTIAL : HTTP_OK, "audio/wav", until - from);
    for (long at = from; at < until; at += CHUNK_BYTES) {
      byte[] chunk = pcm.bytesAt(at - header.length, (int) Math.min(CHUNK_BYTES, until - at));
      if (at < header.length) {
        System.arraycopy(header, (int) at, chunk, 0, (int) (Math.min(header.length, until) - at));
      }
      out.write(chunk);
    }
  }

  @Override
  public void close() throws IOException {
    pcm.close();
  }
}
