package org.cantaor.audio;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/** The sound of a local file of any format, with no time shift and within the limit of length. */
public final class AudioFile implements AudioSource {
  private static final int MAX_HOURS = 24;

  /** Which of how many sound tracks this is, from 1. */
  public final int track;

  public final int tracks;
  private final AudioSource decoder;
  private final double expectedSeconds;
  private long framesRead;

  private AudioFile(AudioSource decoder, double expectedSeconds, int track, int tracks) {
    this.track = track;
    this.tracks = tracks;
    this.expectedSeconds = expectedSeconds;
    this.decoder = decoder;
  }

  /** Its default sound track, or else its first. */
  public static AudioFile open(Path file) throws IOException {
    return open(file, 0);
  }

  /** Tracks count from 1, and 0 is the default one. */
  public static AudioFile open(Path file, int track) throws IOException {
    if (Files.isDirectory(file)) {
      throw new Problem("audio.folder", file);
    }
    if (!Files.exists(file)) {
      throw new Problem("audio.no-such-file", file);
    }
    try {
      return openWav(file, track);
    } catch (AccessDeniedException e) {
      throw new Problem(e, "audio.no-permission", file);
    } catch (WavHeader.NotPcmWavException e) {
      if (!Files.isRegularFile(file)) {
        throw e; // The start of a pipe cannot be read a second time.
      }
      return openOther(file, track);
    }
  }

  private static AudioFile openWav(Path file, int track) throws IOException {
    SeekableByteChannel in = Files.newByteChannel(file);
    try {
      WavStream wav = new WavStream(file.toString(), Channels.newInputStream(in));
      if (track > 1) {
        throw new Problem("audio.no-such-track", file, track, 1);
      }
      if (Files.isRegularFile(file)) {
        wav.distrustLength(file, in.position());
      }
      double seconds = wav.secondsAtMost(Files.size(file));
      checkLength(wav.name(), seconds);
      return new AudioFile(wav, seconds, 1, 1);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static AudioFile openOther(Path file, int track) throws IOException {
    try {
      FfmpegContainer container = new FfmpegContainer(file, track);
      FfmpegDecoder decoder = new FfmpegDecoder(file, container);
      return new AudioFile(
          decoder, decoder.expectedSeconds(), container.trackNumber, container.trackCount);
    } catch (LinkageError e) {
      throw new Problem(e, "audio.needs-ffmpeg", file, FfmpegSupport.whyNot(e));
    }
  }

  static void checkLength(String name, double seconds) throws IOException {
    if (seconds > MAX_HOURS * 3600) {
      throw new Problem("audio.too-long", name, MAX_HOURS);
    }
  }

  static Message cutShort(String name) {
    return Message.of("audio.cut-short", name);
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
      throw new Problem("audio.only-header", name());
    }
    checkLength(name(), format().seconds(framesRead));
    return frames;
  }

  @Override
  public Optional<Message> warning() {
    return decoder.warning();
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
