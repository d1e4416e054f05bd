package org.cantaor.live;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cantaor.jack.NoteTiming;
import org.cantaor.live.PortStatus.State;
import org.cantaor.midi.Echoes;
import org.cantaor.midi.MidiPort;
import org.cantaor.midi.MidiSender;
import org.cantaor.midi.MidiSettings;
import org.cantaor.midi.Monitor;
import org.cantaor.music.PerformanceListener;
import org.cantaor.osc.OscDestination;
import org.cantaor.osc.OscSender;
import org.cantaor.patterns.Repeat;
import org.cantaor.ring.Relay;
import org.cantaor.settings.Command;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Where the live notes go. Each output has a thread, so none can hold up another. The MIDI port
 * stays open until another is chosen, so that a DAW keeps its connection. The performance's thread
 * opens and closes; any may look, mute and panic.
 */
final class Outputs {
  private record Route(OutputSettings outputs, MidiSettings midi) {}

  private record Played(MidiPort port, MidiSender sender, Relay relay) {}

  private record Osc(OscSender sender, Relay relay) {}

  final Echoes echoes = new Echoes();
  private final Equipment equipment;
  private final BooleanSupplier mayWait;
  private final NoteTiming timing;
  private final Consumer<Message> notices;
  private @Nullable Route route;
  private @Nullable IOException oscFailure;
  private volatile @Nullable MidiPort port;
  private volatile PortStatus status = PortStatus.OPENING;
  private volatile List<Played> played = List.of();
  private volatile @Nullable Osc osc;
  private volatile boolean muted;
  private volatile boolean dark;
  private volatile boolean clicks;

  /** {@code mayWait} is true while the input runs ahead of real time. */
  Outputs(
      Equipment equipment, BooleanSupplier mayWait, NoteTiming timing, Consumer<Message> notices) {
    this.equipment = equipment;
    this.mayWait = mayWait;
    this.timing = timing;
    this.notices = notices;
  }

  /**
   * Releases the note where it sounds, unless nothing has changed. What is missing is done without.
   *
   * @param retry also tries again for a port that could not be opened
   * @return whether the listeners are others now
   */
  boolean route(OutputSettings settings, MidiSettings midi, boolean retry) {
    Route before = route;
    boolean isOther = changesPort(settings);
    route = new Route(settings, midi.withoutScore());
    if (isOther) {
      disconnect(true);
      openPort(settings);
      connect();
      return true;
    }
    boolean changed =
        !route.equals(before) || (retry && status.state() == State.FAILED && openPort(settings));
    if (changed) {
      restart();
    }
    return changed;
  }

  boolean changesPort(OutputSettings settings) {
    return route == null || !Objects.equals(route.outputs().port(), settings.port());
  }

  Optional<MidiPort> port() {
    return Optional.ofNullable(port);
  }

  /** After the end of an input, which left each synth as it was found. */
  void restart() {
    disconnect(false);
    connect();
  }

  /** Releases the note. */
  void close() {
    disconnect(true);
  }

  /** What the user has named must be there. */
  void requireNamed() throws IOException {
    if (oscFailure != null) {
      throw oscFailure;
    }
    if (status.state() == State.FAILED && !status.name().isEmpty()) {
      throw new Problem(status.problem());
    }
  }

  /** Safe on the audio path, and the most urgent first. */
  List<PerformanceListener> listeners() {
    List<PerformanceListener> listeners = new ArrayList<>();
    played.forEach(each -> listeners.add(each.relay()));
    Osc open = osc;
    if (open != null) {
      listeners.add(open.relay());
    }
    return listeners;
  }

  PortStatus status() {
    MidiPort open = port;
    PortStatus known = status;
    return open == null || open.present()
        ? known
        : new PortStatus(State.AWAY, known.name(), Message.NONE);
  }

  List<String> portNames() {
    return played.stream().map(Played::port).filter(MidiPort::present).map(MidiPort::name).toList();
  }

  Message portProblem() {
    return played.stream()
        .filter(each -> !each.port().present())
        .map(each -> Message.of("live.port-gone", each.port().name()))
        .findFirst()
        .orElse(status.problem());
  }

  /** Silences MIDI and the monitor, but not OSC or the take. */
  synchronized void mute(boolean silent) {
    muted = silent;
    played.forEach(each -> each.sender().mute(silent));
  }

  boolean muted() {
    return muted;
  }

  /** Stills OSC, but not MIDI or the take. */
  synchronized void blackout(boolean wanted) {
    dark = wanted;
    withOsc(sender -> sender.blackout(wanted));
  }

  boolean dark() {
    return dark;
  }

  synchronized void click(boolean wanted) {
    clicks = wanted;
    played.forEach(each -> each.sender().playClick(wanted));
  }

  void panic() {
    played.forEach(each -> each.sender().panic());
    withOsc(OscSender::release);
  }

  void state(Command command, boolean on) {
    withOsc(sender -> sender.state(command.toString(), on));
  }

  void repeated(Repeat it) {
    withOsc(
        to -> to.repeated(it.pattern(), it.occurrence(), it.start(), it.end(), it.earlierStart()));
  }

  private void withOsc(Consumer<OscSender> use) {
    Osc open = osc;
    if (open != null) {
      use.accept(open.sender());
    }
  }

  private boolean openPort(OutputSettings settings) {
    String name = settings.port();
    if (!settings.wantsMidi()) {
      status = new PortStatus(State.OFF, "", Message.NONE);
      return false;
    }
    try {
      MidiPort opened = equipment.openPort(name);
      opened.time(timing);
      port = opened;
      // A port that leads to a synth has our name, and the user chose the synth's.
      String shown = name == null || name.matches("(?i)jack|alsa") ? opened.name() : name;
      status = new PortStatus(State.OPEN, shown, Message.NONE);
      return true;
    } catch (IOException e) {
      status = new PortStatus(State.FAILED, name == null ? "" : name, Failures.describe(e));
      return false;
    }
  }

  private void connect() {
    Route wanted = Objects.requireNonNull(route);
    MidiPort open = port;
    if (open != null) {
      play(open, wanted.midi());
    }
    connectOsc(wanted.outputs().osc());
    try {
      if (wanted.outputs().monitor()) {
        play(Monitor.open(), Monitor.adapt(wanted.midi()));
      }
    } catch (IOException e) {
      notices.accept(Message.of("live.no-monitor", Failures.describe(e)));
    }
  }

  private void connectOsc(List<InetSocketAddress> addresses) {
    oscFailure = null;
    List<OscDestination> destinations = new ArrayList<>();
    for (InetSocketAddress address : addresses) {
      try {
        destinations.add(new OscDestination(address, notices));
      } catch (IOException e) {
        oscFailure = e;
        notices.accept(Message.of("live.no-osc", Failures.describe(e)));
      }
    }
    if (!destinations.isEmpty()) {
      OscSender sender = new OscSender(destinations);
      Relay relay = Relay.lossy(Message.plain("OSC"), new OscOutput(sender), mayWait, notices);
      synchronized (this) {
        sender.blackout(dark);
        osc = new Osc(sender, relay);
      }
    }
  }

  private void play(MidiPort on, MidiSettings midi) {
    MidiSender sender = new MidiSender(on, midi, echoes, notices);
    List<Played> more = new ArrayList<>(played);
    more.add(
        new Played(
            on,
            sender,
            Relay.lossy(Message.plain(on.name()), new RealTime(sender), mayWait, notices)));
    synchronized (this) {
      sender.mute(muted);
      sender.playClick(clicks);
      played = more;
    }
  }

  private void disconnect(boolean closesPort) {
    List<Played> closing = played;
    Osc closingOsc = osc;
    played = List.of();
    osc = null;
    if (closesPort) {
      status = PortStatus.OPENING;
      port = null;
    }
    for (Played each : closing) {
      each.relay().detach();
      if (each.sender().release() && !each.port().equals(port)) {
        each.port().close();
      }
    }
    if (closingOsc != null) {
      closingOsc.relay().detach();
      try {
        closingOsc.sender().close();
      } catch (IOException e) {
        notices.accept(Message.of("live.cannot-close-osc", Failures.describe(e)));
      }
    }
  }
}
