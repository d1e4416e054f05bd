package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoopbackTest {
  private static final String A = "Default App Loopback (A)";
  private static final String B = "Default App Loopback (B)";

  @Test
  void windowsOwnIsTakenUnlessOneIsNamedForUsAndNeverASynth() {
    assertThat(chosen(B, A)).hasValue(A);
    assertThat(chosen(A, B, "cantaor")).hasValue("cantaor");
    assertThat(chosen(A, "cantaor (B)", "cantaor (A)")).hasValue("cantaor (A)");
    assertThat(chosen("Microsoft GS Wavetable Synth", "loopMIDI Port")).isEmpty();
  }

  private static Optional<String> chosen(String... names) {
    return MidiPorts.loopbackAmong(
            Stream.of(names)
                .map(name -> new Destination(name, "", Destination.Api.JAVA_SOUND))
                .toList())
        .map(Destination::name);
  }
}
