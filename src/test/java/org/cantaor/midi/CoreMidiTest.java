package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sound.midi.ShortMessage;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The binding against a stand-in with the header's types. This is no test of macOS itself. */
class CoreMidiTest {
  interface StandIn extends Library {
    void plug_synth(int in);

    void press_pedal();

    int clients_made();

    int strings_unreleased();

    int unique_id(int source);

    String take_sent();
  }

  private static StandIn mac;

  @BeforeAll
  static void buildTheStandIn(@TempDir Path folder) throws Exception {
    if (!Platform.isLinux()) {
      Tools.skip("the stand-in is built on Linux only");
    }
    Path library = folder.resolve("stand-in.so");
    String source = Path.of(CoreMidiTest.class.getResource("core-midi-stand-in.c").toURI()) + "";
    Tools.run("cc", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-o", library + "", source);
    for (String name : List.of("CoreMIDI", "CoreFoundation", "System")) {
      Files.createSymbolicLink(folder.resolve("lib" + name + ".so"), library);
      NativeLibrary.addSearchPath(name, folder.toString());
    }
    mac = Native.load(library.toString(), StandIn.class, Map.of());
  }

  @AfterEach
  void nothingLeaks() throws Exception {
    mac.take_sent();
    assertThat(mac.clients_made()).isEqualTo(1);
    Tools.await("the release of every string", () -> mac.strings_unreleased() == 0);
  }

  @Test
  void theSourceHasTheSameIdAtEachStartAndASecondOneHasAnother() throws Exception {
    new CoreMidiPort().close();
    assertThat(mac.unique_id(0)).isEqualTo(0x63616E74);
    MidiPort first = new CoreMidiPort();
    new CoreMidiPort().close();
    first.close();
    assertThat(List.of(mac.unique_id(0), mac.unique_id(1))).containsExactly(0x63616E74, 0x63616E75);
  }

  @Test
  void messagesLeaveAsTimedPacketsAndAreReadBack() throws Exception {
    List<Integer> heard = new ArrayList<>();
    try (MidiPort port = new CoreMidiPort()) {
      Closeable listener = port.readBack(heard::add);
      port.send(new ShortMessage(0x91, 60, 100), -1);
      listener.close();
      port.send(new ShortMessage(0xD1, 7, 0), -1);
    }
    assertThat(mac.take_sent()).isEqualTo("100:913c64 100:d107 ");
    assertThat(heard).containsExactly(0x643C91);
  }

  @Test
  void aPedalIsHeardOnTheVirtualInputAndFromItsOwnPort() throws Exception {
    List<Integer> heard = new ArrayList<>();
    MidiInput virtual = CoreMidiInput.virtual((message, nanos, frame) -> heard.add(message));
    mac.press_pedal();
    virtual.close();
    mac.press_pedal();
    assertThat(heard).containsExactly(0xF0, 0xF7, 0x7F40B0, 0xF8, 0x0110F2);

    mac.plug_synth(1);
    Tools.await("the pedal", () -> CoreMidiClient.sources().size() == 1);
    Destination pedal = CoreMidiClient.sources().keySet().iterator().next();
    MidiInput named = CoreMidiInput.from(pedal, (message, nanos, frame) -> heard.add(message));
    mac.press_pedal();
    named.close();
    mac.plug_synth(0);
    Tools.await("its unplugging", () -> CoreMidiClient.sources().isEmpty());
    assertThat(heard).hasSize(10);
  }

  @Test
  void theIacBusIsFoundByEitherOfItsNames() throws Exception {
    List<Destination> iac = MidiPorts.choose("IAC", CoreMidiClient.destinations());
    assertThat(iac).extracting(Destination::name).containsExactly("IAC Driver Bus 1");
    assertThat(MidiPorts.choose("Bus 1", CoreMidiClient.destinations())).isEqualTo(iac);
    try (MidiPort port = new CoreMidiOutput(iac.get(0))) {
      port.send(new ShortMessage(0x80, 60, 64), -1);
    }
    assertThat(mac.take_sent()).isEqualTo("200:803c40 ");
  }

  @Test
  void aSynthThatIsPluggedInLaterIsListedAndFoundAgainAfterUnplugging() throws Exception {
    ShortMessage note = new ShortMessage(0x90, 60, 100);
    assertThat(CoreMidiClient.destinations()).hasSize(1);
    mac.plug_synth(1);
    Tools.await("the synth", () -> CoreMidiClient.destinations().size() == 2);
    try (MidiPort port =
        new CoreMidiOutput(MidiPorts.choose("órgano", CoreMidiClient.destinations()).get(0))) {
      int version = port.connectionVersion();
      mac.plug_synth(0);
      Tools.await("its unplugging", () -> !port.present());
      assertThatIllegalStateException().isThrownBy(() -> port.send(note, -1));
      mac.plug_synth(1);
      Tools.await("its return", port::present);
      port.send(note, -1);
      assertThat(port.connectionVersion()).isGreaterThan(version);
    }
    assertThat(mac.take_sent()).isEqualTo("201:903c64 ");
  }
}
