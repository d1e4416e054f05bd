package org.cantaor.audio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/** A sound card that Java Sound can record from. */
public final class InputDevice {

  /** Room for several of the bursts of macOS (557 frames) and of Windows (31 ms). */
  private static final int AMPLE_MILLIS = 250;

  private final Mixer mixer;
  private final int channels;

  private InputDevice(Mixer mixer, int channels) {
    this.mixer = mixer;
    this.channels = channels;
  }

  /** The system's default comes first. */
  public static List<InputDevice> all() {
    List<InputDevice> devices = new ArrayList<>();
    for (Mixer.Info info : AudioSystem.getMixerInfo()) {
      of(AudioSystem.getMixer(info)).ifPresent(devices::add);
    }
    return devices;
  }

  /** Empty if it cannot record. */
  static Optional<InputDevice> of(Mixer mixer) {
    Line.Info[] lines = mixer.getTargetLineInfo(new Line.Info(TargetDataLine.class));
    if (lines.length == 0 || !(lines[0] instanceof DataLine.Info line)) {
      return Optional.empty();
    }
    int most = Arrays.stream(line.getFormats()).mapToInt(AudioFormat::getChannels).max().orElse(0);
    return Optional.of(new InputDevice(mixer, most > 0 ? most : 2));
  }

  /** The device with this in its name or description. The empty text finds the default. */
  public static InputDevice find(String part) throws IOException {
    List<InputDevice> found = all().stream().filter(device -> device.mentions(part)).toList();
    if (found.isEmpty()) {
      throw new Problem(
          part.isEmpty() ? Message.of("audio.no-input") : Message.of("audio.no-such-input", part));
    }
    if (found.size() == 1 || part.isEmpty()) {
      return found.get(0);
    }
    String names = found.stream().map(InputDevice::name).collect(Collectors.joining(", "));
    return found.stream()
        .filter(device -> device.name().equalsIgnoreCase(part))
        .findFirst()
        .orElseThrow(() -> new Problem("audio.several-inputs", part, names));
  }

  public String name() {
    return mixer.getMixerInfo().getName();
  }

  public String description() {
    return mixer.getMixerInfo().getDescription();
  }

  /** ALSA's default device offers any number of channels, by copying the two that it has. */
  public int channels() {
    return isAlsa() && name().endsWith("[default]") ? Math.min(2, channels) : channels;
  }

  private boolean isAlsa() {
    return mixer.getMixerInfo().getVendor().startsWith("ALSA");
  }

  /**
   * The JDK makes ALSA's period half the buffer, up to 20 ms, so there the buffer sets the delay.
   * Elsewhere it is only room, and too little of it loses samples.
   */
  private int bufferFrames(int asked, int rateHz) {
    return isAlsa() ? asked : Math.max(asked, rateHz * AMPLE_MILLIS / 1000);
  }

  static Message lacking(String quoted, int channels, List<Integer> numbers, String system) {
    return system.startsWith("Windows") && channels == 2
        ? Message.of("audio.two-channels", quoted)
        : SelectedChannels.lacking(quoted, channels, numbers);
  }

  private boolean mentions(String part) {
    String text = name() + "\n" + description();
    return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
  }

  /** Opens and starts a line with at least the channels named, at the first rate that works. */
  AudioSource open(List<Integer> numbers, List<Integer> ratesHz, int bufferFrames)
      throws IOException {
    String quoted = "\"" + name() + "\"";
    int needed = numbers.stream().max(Integer::compare).orElse(Math.min(2, channels));
    if (needed > channels) {
      String system = System.getProperty("os.name", "");
      throw new Problem("audio.see-devices", lacking(quoted, channels, numbers, system));
    }
    String reason = "";
    for (int count : new int[] {needed, Math.min(channels, SampleFormat.MAX_CHANNELS)}) {
      for (int rateHz : ratesHz) {
        AudioFormat format = new AudioFormat(rateHz, 16, count, true, false);
        try {
          TargetDataLine line =
              (TargetDataLine) mixer.getLine(new DataLine.Info(TargetDataLine.class, format));
          line.open(format, bufferFrames(bufferFrames, rateHz) * format.getFrameSize());
          line.start();
          return SelectedChannels.of(new LineSource(quoted, line), numbers);
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException e) {
          reason = reason.isEmpty() ? String.valueOf(e.getMessage()) : reason;
        }
      }
    }
    throw new Problem("audio.cannot-record", quoted, reason);
  }
}
