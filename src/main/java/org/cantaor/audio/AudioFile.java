package org.cantaor.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The sound of a local file of any format, with no time shift and within the limit of length. */
public final class AudioFile implements AudioSource {
  private static final int MAX_HOURS = 24;

  private final AudioSource decoder;
  private final double expectedSeconds;
  private long framesRead;

  private AudioFile(AudioSource decoder, double expectedSeconds) {
    this.expectedSeconds = expectedSeconds;
    this.decoder = decoder;
  }

  public static AudioSource open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not an audio file");
    }
    if (!Files.exists(file)) {
      throw new IOException(file + ": no such file");
    }
    try {
      return openWav(file);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": no permission to read it", e);
    } catch (WavHeader.NotPcmWavException e) {
      if (!Files.isRegularFile(file)) {
        throw e; // The start of a pipe cannot be read a second time.
      }
      return openOther(file);
    }
  }

  private static AudioSource openWav(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      WavStream wav = new WavStream(file.toString(), in);
      double seconds = wav.secondsAtMost(Files.size(file));
      checkLength(wav.name(), seconds);
      return new AudioFile(wav, seconds);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static AudioSource openOther(Path file) throws IOException {
    try {
      FfmpegDecoder decoder = new FfmpegDecoder(file);
      return new AudioFile(decoder, decoder.expectedSeconds());
    } catch (LinkageError e) {
      throw new IOException(
          file + " needs FFmpeg, which " + FfmpegSupport.whyNot(e) + ". Convert it to WAV", e);
    }
  }

  static void checkLength(String name, double seconds) throws IOException {
    if (seconds > MAX_HOURS * 3600) {
      throw new IOException(name + " is longer than " + MAX_HOURS + " hours. Split it");
    }
  }

  static String cutShort(String name) {
    return name + " is cut short or damaged; the part that could be read was used";
  }

  @Override
  public String name() {
    return decoder.name();
  }

  @Override
  public SampleFormat format() {
    return decoder.format();
  }

  @Override
  public double expectedSeconds() {
    return expectedSeconds;
  }

  @Override
  public int read(float[] interleaved) throws IOException {
    int frames = decoder.read(interleaved);
    framesRead += frames;
    if (framesRead == 0) {
      throw new IOException(name() + " is empty: it has a header but no sound");
    }
    checkLength(name(), format().seconds(framesRead));
    return frames;
  }

  @Override
  public Optional<String> warning() {
    return decoder.warning();
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
