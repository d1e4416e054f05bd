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
    List<String> names = List.of("IAC Bus 1", "IAC Bus 10", "loopMIDI Port");
    assertThat(MidiPorts.matching("iac bus 1", names)).containsExactly("IAC Bus 1");
    assertThat(MidiPorts.matching("LOOP", names)).containsExactly("loopMIDI Port");
    assertThat(MidiPorts.matching("bus", names)).hasSize(2);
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
