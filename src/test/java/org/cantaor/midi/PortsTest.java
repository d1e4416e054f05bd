package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.Test;

class PortsTest {
  @Test
  void aWholeNameWinsOverLongerOnesThatContainIt() {
    List<Destination> ports =
        List.of(javaSound("IAC Bus 1", ""), javaSound("IAC Bus 10", ""), javaSound("loopMIDI", ""));
    assertThat(MidiPorts.choose("iac bus 1", ports)).containsExactly(ports.get(0));
    assertThat(MidiPorts.choose("LOOP", ports)).containsExactly(ports.get(2));
    assertThat(MidiPorts.choose("bus", ports)).hasSize(2);
  }

  @Test
  void aPortIsFoundByItsDescriptionIfNoNameFits() {
    List<Destination> ports =
        List.of(javaSound("Bus 1", "IAC Driver Bus 1"), javaSound("Driver's Synth", "USB"));
    assertThat(MidiPorts.choose("IAC", ports)).containsExactly(ports.get(0));
    assertThat(MidiPorts.choose("driver", ports)).containsExactly(ports.get(1));
  }

  @Test
  void aDeviceThatTwoSystemsListIsNotAmbiguous() {
    Destination onSequencer = new Destination("Korg:Korg MIDI 1", "24:0", Destination.Api.ALSA);
    List<Destination> ports = List.of(javaSound("Korg [hw:1,0,0]", "USB"), onSequencer);
    assertThat(MidiPorts.choose("korg", ports)).containsExactly(ports.get(0));
    assertThat(MidiPorts.choose("Korg:Korg MIDI 1", ports)).containsExactly(onSequencer);
    assertThat(MidiPorts.choose("24:0", ports)).containsExactly(onSequencer);
  }

  @Test
  void aSynthOnTheSequencerKeepsItsNameFromOneStartToTheNext() {
    assertThat(AlsaSequencer.stableName("FLUID Synth (812)", "Synth input port (812:0)"))
        .isEqualTo("FLUID Synth:Synth input port");
  }

  @Test
  void closingOneUserOfADeviceLeavesItOpenForTheOther() throws Exception {
    Sequencer device = MidiSystem.getSequencer(false);
    try (ExistingPort studio = new ExistingPort("loop", () -> Optional.of(device))) {
      new ExistingPort("loop", () -> Optional.of(device)).close();
      assertThat(device.isOpen() && studio.present()).isTrue();
    }
    assertThat(device.isOpen()).isFalse();
  }

  private static Destination javaSound(String name, String description) {
    return new Destination(name, description, Destination.Api.JAVA_SOUND);
  }

  @Test
  void anExistingPortIsOpenedAgainWhenItReturns() throws Exception {
    Sequencer device = MidiSystem.getSequencer(false);
    AtomicBoolean plugged = new AtomicBoolean(true);
    ShortMessage message = new ShortMessage(ShortMessage.NOTE_ON, 60, 80);
    try (ExistingPort port =
        new ExistingPort("USB", () -> plugged.get() ? Optional.of(device) : Optional.empty())) {
      port.send(message, -1);
      int audience = port.connectionVersion();
      plugged.set(false);
      port.refresh();
      assertThatIllegalStateException().isThrownBy(() -> port.send(message, -1));
      plugged.set(true);
      port.refresh();
      port.send(message, -1);
      assertThat(port.connectionVersion()).isGreaterThan(audience);
    }
    assertThat(device.isOpen()).isFalse();
  }

  /** As much of the sequencer port as runs without a sequencer. */
  @Test
  void alsaDecodesOurEventsToTheSameMessages() throws Exception {
    if (!Platform.isLinux()) {
      Tools.skip("ALSA exists on Linux only");
    }
    NativeLibrary alsa = NativeLibrary.getInstance("libasound.so.2");
    PointerByReference decoder = new PointerByReference();
    LibAsound.snd_midi_event_new(new NativeLong(16), decoder);
    try (AlsaEvent event = new AlsaEvent()) {
      for (int status : new int[] {0x92, 0x82, 0xE5, 0xD1, 0xBF}) {
        ShortMessage message = new ShortMessage(status, 61, 99);
        Pointer encoded = event.encode(message, 7);
        byte[] bytes = new byte[8];
        Object[] arguments = {decoder.getValue(), bytes, new NativeLong(bytes.length), encoded};
        int length = alsa.getFunction("snd_midi_event_decode").invokeInt(arguments);
        assertThat(Arrays.copyOf(bytes, length)).isEqualTo(message.getMessage());
      }
    } finally {
      LibAsound.snd_midi_event_free(decoder.getValue());
    }
  }
}
