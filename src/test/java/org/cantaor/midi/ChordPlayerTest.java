package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChordPlayerTest {
  private static final List<String> A_MINOR_OFF = List.of("813940", "813c40", "814040");

  private final Synth synth = new Synth();
  private final MidiSender sender =
      new MidiSender(synth, MidiSettings.DEFAULT.withGuitarChannel(2), line -> {});

  @Test
  void theChordIsStruckWithEachStrokeAndALineStrikesNothing() {
    sender.stroke(1, 1);
    assertThat(synth.take()).isEmpty();
    sender.chord(1.1, "A:min");
    assertThat(synth.take()).containsExactly("91396e", "913c6e", "91406e");
    sender.stroke(2, 0);
    assertThat(synth.take()).containsSequence(A_MINOR_OFF).endsWith("91391e", "913c1e", "91401e");
    sender.chord(2.1, "E:7");
    assertThat(synth.take())
        .containsSequence(A_MINOR_OFF)
        .endsWith("91341e", "91381e", "913b1e", "913e1e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "mute", "panic", "the end", "leaving", "time"})
  void noChordIsLeftHanging(String cause) {
    sender.chord(1, "A:min");
    synth.take();
    Map.<String, Runnable>of(
            "none", () -> sender.chord(2, "N"),
            "mute", () -> sender.mute(true),
            "panic", sender::panic,
            "the end", () -> sender.finished(2, 0),
            "leaving", sender::release,
            "time", () -> sender.voice(5.1, false, 0, -60, 0, 0))
        .get(cause)
        .run();
    assertThat(synth.take()).containsSequence(A_MINOR_OFF).noneMatch(hex -> hex.startsWith("9"));
  }

  @Test
  void aChordThatChangedWhileMutedIsPlayedAtTheNextStroke() {
    sender.mute(true);
    sender.chord(1, "A:min");
    sender.stroke(2, 1);
    assertThat(synth.take()).isEmpty();
    sender.mute(false);
    sender.stroke(3, 1);
    assertThat(synth.take()).containsExactly("91396e", "913c6e", "91406e");
  }

  @Test
  void withoutAChannelTheGuitarIsNeitherWantedNorPlayed() {
    MidiSender plain = new MidiSender(synth, MidiSettings.DEFAULT, line -> {});
    plain.chord(1, "A:min");
    plain.stroke(2, 1);
    assertThat(plain.hearsGuitar()).isFalse();
    assertThat(synth.take()).isEmpty();
  }
}
