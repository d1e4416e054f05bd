package org.cantaor.audio;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/** Some of a source's channels. */
public final class SelectedChannels extends ForwardingSource {
  private final int[] indices;
  private final SampleFormat format;
  private float[] whole = new float[0];

  private SelectedChannels(AudioSource source, List<Integer> numbers) {
    super(source);
    indices = numbers.stream().mapToInt(number -> number - 1).toArray();
    format = new SampleFormat(source.format().rateHz(), indices.length);
  }

  /**
   * Takes the source over, and closes it if it lacks a channel.
   *
   * @param numbers counted from 1; none means all
   */
  public static AudioSource of(AudioSource source, List<Integer> numbers) throws IOException {
    if (numbers.isEmpty()) {
      return source;
    }
    try {
      require(source.name(), source.format().channels(), numbers);
    } catch (IOException lacking) {
      source.close();
      throw lacking;
    }
    return new SelectedChannels(source, numbers);
  }

  /** Refuses numbers that a source of so many channels does not have. */
  public static void require(String name, int channels, List<Integer> numbers) throws IOException {
    if (numbers.stream().anyMatch(number -> number > channels)) {
      throw new Problem(lacking(name, channels, numbers));
    }
  }

  static Message lacking(String name, int channels, List<Integer> numbers) {
    String list = numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    return Message.of(channels == 1 ? "audio.only-mono" : "audio.no-channel", name, channels, list);
  }

  @Override
  public SampleFormat format() {
    return format;
  }

  @Override
  public int read(float[] interleaved) throws IOException {
    int channels = source.format().channels();
    int wholeSamples = interleaved.length / indices.length * channels;
    if (whole.length != wholeSamples) {
      whole = new float[wholeSamples];
    }
    int frames = source.read(whole);
    for (int frame = 0; frame < frames; frame++) {
      for (int i = 0; i < indices.length; i++) {
        interleaved[frame * indices.length + i] = whole[frame * channels + indices[i]];
      }
    }
    return frames;
  }
}
