package org.cantaor.live;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;
import org.cantaor.jack.JackClient;
import org.cantaor.midi.Echoes;
import org.cantaor.midi.MidiClock;
import org.cantaor.midi.MidiInput;
import org.cantaor.midi.MidiInputs;
import org.cantaor.osc.OscReceiver;
import org.cantaor.ring.Ring;
import org.cantaor.settings.Binding;
import org.cantaor.settings.Command;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The ports of pedals, desks and the DAW's clock. The performance's thread opens and closes; any
 * may look.
 */
final class Controllers {
  private static final int WAITING_MESSAGES = 1024;

  /** An input, whether it is for the clock alone, and the JACK client that it is to be on. */
  private record Use(String source, boolean clocks, @Nullable JackClient client) {}

  private static final class Press {
    int message;
    long nanos;
  }

  volatile Remote remote = Remote.NONE;
  private final Equipment equipment;
  private final ClockReadings clock;
  private final Echoes echoes;
  private final Plug<Use, MidiInput> controlIn = new Plug<>(this::open);
  private final Plug<Use, MidiInput> clockIn = new Plug<>(this::open);
  private final Plug<InetSocketAddress, OscReceiver> oscIn =
      new Plug<>(address -> new OscReceiver(address, remote.oscMethods()));
  private final Plug<String, Lamps> lamps;
  private final List<Plug<?, ?>> plugs;
  private final AtomicLong droppedMidi = new AtomicLong();
  private @Nullable Ring<Press> presses;
  private volatile boolean controlHasClock;
  private boolean virtualIsTaken;

  Controllers(Equipment equipment, ClockReadings clock, Echoes echoes) {
    this.equipment = equipment;
    this.clock = clock;
    this.echoes = echoes;
    lamps = new Plug<>(name -> new Lamps(equipment.openLamps(name), echoes));
    plugs = List.of(controlIn, clockIn, oscIn, lamps);
  }

  /** Gives the failures that are news. */
  List<IOException> follow(ShowSettings show, @Nullable JackClient client, boolean retry) {
    controlHasClock = !show.clock().isEmpty() && show.clock().equalsIgnoreCase(show.control());
    virtualIsTaken = MidiInputs.VIRTUAL.equalsIgnoreCase(show.clock());
    boolean ownClock = !show.clock().isEmpty() && !controlHasClock;
    clockIn.want(ownClock ? new Use(show.clock(), true, client) : null);
    controlIn.want(show.control().isEmpty() ? null : new Use(show.control(), false, client));
    oscIn.want(show.oscIn());
    lamps.want(show.lamps().isEmpty() ? null : show.lamps());
    return plugs.stream().flatMap(plug -> plug.open(retry).stream()).toList();
  }

  /** Before the client that they are on goes. */
  void closeInputs() {
    clockIn.want(null);
    controlIn.want(null);
  }

  void close() {
    plugs.forEach(plug -> plug.want(null));
    if (presses != null) {
      presses.drain(Duration.ofSeconds(1));
    }
  }

  void show(List<Binding> bindings, Command command, boolean on) {
    lamps.opened().ifPresent(open -> open.show(bindings, command, on));
  }

  List<Message> problems() {
    return plugs.stream().flatMap(plug -> plug.failure().stream()).map(Failures::describe).toList();
  }

  /** What was malformed, unknown or too much. */
  long dropped() {
    return droppedMidi.get() + oscIn.opened().map(OscReceiver::dropped).orElse(0L);
  }

  List<MidiInput> inputs() {
    return Stream.concat(controlIn.opened().stream(), clockIn.opened().stream()).toList();
  }

  private MidiInput open(Use use) throws IOException {
    if (use.clocks() && use.source().equalsIgnoreCase("jack")) {
      return new MidiInputs(use.client()).transport(clock);
    }
    MidiClock decoder = new MidiClock(clock);
    if (use.clocks()) {
      return equipment.openMidiInput(use.source(), "clock_in", use.client(), decoder);
    }
    if (presses == null) {
      presses =
          new Ring<>(
              "pedals", WAITING_MESSAGES, Press::new, Ring.parking(), (it, n, last) -> obey(it));
    }
    Ring<Press> ring = presses;
    return equipment.openMidiInput(
        use.source(),
        virtualIsTaken ? "control_in" : MidiInputs.VIRTUAL_PORT,
        use.client(),
        (message, nanos, frame) -> {
          if (controlHasClock) {
            decoder.heard(message, nanos, frame);
          }
          offer(ring, message, nanos);
        });
  }

  private void offer(Ring<Press> ring, int message, long nanos) {
    int kind = message & 0xF0;
    if (kind > ShortMessage.CONTROL_CHANGE || kind == ShortMessage.POLY_PRESSURE) {
      return;
    }
    if (ring.hasRoom(1, () -> false)) {
      Press press = ring.claim();
      press.message = message;
      press.nanos = nanos;
      ring.publish();
    } else {
      droppedMidi.incrementAndGet();
    }
  }

  private void obey(Press press) {
    if (!echoes.isEcho(press.message, press.nanos)) {
      remote.heard(press.message, press.nanos);
    }
  }
}
