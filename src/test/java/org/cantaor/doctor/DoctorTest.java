package org.cantaor.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import javax.sound.midi.MidiMessage;
import org.cantaor.doctor.Finding.Level;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.live.InputSettings;
import org.cantaor.midi.MidiPort;
import org.junit.jupiter.api.Test;

class DoctorTest {
  @Test
  void eachSystemsFaultsHaveAFix() {
    for (String system : List.of("linux", "mac", "windows")) {
      for (String fault : List.of("input.none.", "port.none.", "level.silent.")) {
        assertThat(new Finding(fault + system, Level.FAILED, Map.of()).fix("es")).isPresent();
      }
    }
  }

  @Test
  void aDevicesNameStaysAsItIs() {
    Finding listed = new Finding("destination.listed", Level.OK, Map.of("name", "$1 {name} \\"));
    assertThat(listed.text("es")).isEqualTo("Destino MIDI: $1 {name} \\");
    assertThat(listed.text("fr")).startsWith("MIDI destination");
  }

  @Test
  void levelsAreToldApartAndEachFaultHasAFix() {
    assertThat(level(0).fix("en")).isPresent();
    assertThat(level(0).text("en")).contains("digital silence");
    assertThat(level(0.001f).fix("en")).get().asString().contains("gain up");
    assertThat(level(0.25f).text("en")).isEqualTo("Level: peaks at -12 dB");
    assertThat(level(0.25f).fix("en")).isEmpty();
    assertThat(level(-1).fix("en")).get().asString().contains("gain down");
    assertThat(InputCheck.dropouts(3, 5.33).text("en"))
        .isEqualTo("Dropouts: 3, in blocks of 5.3 ms");
    assertThat(InputCheck.dropouts(3, 5.33).fix("en")).isPresent();
  }

  @Test
  void aPortThatSwallowsTheNoteFails() {
    MidiPort deaf =
        new MidiPort() {
          @Override
          public String name() {
            return "deaf";
          }

          @Override
          public Closeable readBack(IntConsumer heard) {
            return () -> {};
          }

          @Override
          public void send(MidiMessage message, long timeStamp) {}

          @Override
          public void close() {}
        };
    assertThat(NoteCheck.run(deaf)).isEqualTo(new Finding("note.lost", Level.FAILED, Map.of()));
  }

  @Test
  void aFileCanBeListenedToLikeAMicrophone() {
    List<Finding> findings = new ArrayList<>();
    InputCheck.run(InputSettings.demo(List.of()), Duration.ofSeconds(1), findings::add);
    assertThat(findings)
        .extracting(Finding::key)
        .containsExactly("input.open", "level.good", "dropouts.none");
  }

  @Test
  void anInputThatIsNotThereFailsWithItsFix() {
    Cantaor.Result result = Cantaor.run("doctor", "--input", "Theremin");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .containsSubsequence("Java", "FAILED", "\"Theremin\"", "Fix: Check that it is plugged in");
    assertThat(Cantaor.run("doctor", "--seconds", "601").status()).isEqualTo(2);
  }

  private static Finding level(float sample) {
    float[] block = new float[100];
    Arrays.fill(block, sample);
    InputCheck check = new InputCheck(2);
    check.write(block, 50);
    return check.level();
  }
}
