package org.cantaor.live;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.audio.AudioFile;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.JackInput;
import org.cantaor.audio.LineInput;
import org.cantaor.audio.LiveInput;
import org.cantaor.audio.SelectedChannels;
import org.cantaor.audio.StreamInput;
import org.cantaor.audio.WavStream;
import org.cantaor.jack.JackClient;
import org.jspecify.annotations.Nullable;

/** Opens the input that the settings name. */
record InputOpener(InputSettings settings, LiveObserver observer) {
  /** The client that is to carry both the sound and the MIDI, if the sound comes from JACK. */
  @Nullable JackClient joinJack(boolean midiOut) throws IOException {
    return "jack".equalsIgnoreCase(settings.source())
        ? JackClient.open(jackChannels().size(), midiOut)
        : null;
  }

  /** Called once the MIDI port exists, since a pipe's writer may be waiting for that. */
  LiveInput open(@Nullable JackClient jack) throws IOException {
    String source = settings.source();
    if (jack != null) {
      connectSoundCard(jack);
      jack.watch(observer::notice, () -> {});
      return new JackInput(jack, jackChannels().size());
    }
    if (source == null) {
      return stream(Demo.open(), true);
    }
    if (source.equals("-")) {
      return stream(new WavStream("stdin", new FileInputStream(FileDescriptor.in)), false);
    }
    if (isFile(source)) {
      return stream(AudioFile.open(Path.of(source)), true);
    }
    return new LineInput(source, settings.channels(), settings.bufferFrames(), observer::notice);
  }

  private LiveInput stream(AudioSource source, boolean paced) throws IOException {
    return new StreamInput(
        SelectedChannels.of(source, settings.channels()), paced, observer::warning);
  }

  private static boolean isFile(String source) {
    try {
      return !source.isEmpty() && Files.exists(Path.of(source));
    } catch (InvalidPathException aDeviceName) {
      return false;
    }
  }

  private List<Integer> jackChannels() {
    return settings.channels().isEmpty() ? List.of(1, 2) : settings.channels();
  }

  /** Channels that the user named must exist. The usual two are connected if they do. */
  private void connectSoundCard(JackClient jack) throws IOException {
    List<String> card = jack.physicalInputs();
    SelectedChannels.require("JACK's sound card", card.size(), settings.channels());
    List<Integer> channels = jackChannels();
    for (int input = 0; input < Math.min(channels.size(), card.size()); input++) {
      jack.connectInput(input, card.get(channels.get(input) - 1));
    }
  }
}
