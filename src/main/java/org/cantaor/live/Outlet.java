package org.cantaor.live;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.cantaor.midi.MidiPort;
import org.cantaor.midi.MidiPorts;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.ScoreSettings;
import org.cantaor.patterns.Repeat;
import org.cantaor.text.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Outputs that outlive a performance and can be changed during one. The MIDI port stays open until
 * another is chosen, so that a DAW keeps its connection. Thread-safe.
 */
public final class Outlet implements AutoCloseable {
  /** Whether notes can leave. */
  public enum State {
    OPENING,
    OPEN,
    /** No port is wanted. */
    OFF,
    /** The port was open, and its other end has gone. */
    AWAY,
    FAILED
  }

  /** {@code problem} is empty unless the port could not be opened. */
  public record Status(State state, String name, String problem) {}

  private record Route(OutputSettings outputs, MidiSettings midi) {}

  private final Consumer<String> notices;
  private final Changeover changeover = new Changeover();
  private final Object muting = new Object();
  private @Nullable Route route;
  private volatile @Nullable MidiPort port;
  private volatile @Nullable Outputs outputs;
  private volatile Status portless = new Status(State.OPENING, "", "");
  private volatile String destination = "";
  private volatile boolean muted;

  public Outlet(Consumer<String> notices) {
    this.notices = notices;
  }

  public Status status() {
    MidiPort open = port;
    return open == null
        ? portless
        : new Status(open.present() ? State.OPEN : State.AWAY, destination, "");
  }

  /** A performance's routing, with these outputs for its own. */
  public Routing routing(Routing performance) {
    Status status = status();
    String problem =
        switch (status.state()) {
          case FAILED -> status.problem();
          case AWAY -> status.name() + Outputs.GONE;
          default -> null;
        };
    return new Routing(
        performance.input(),
        performance.format(),
        status.state() == State.OPEN ? List.of(status.name()) : List.of(),
        problem);
  }

  /** Releases the note where it sounds, and sends the next ones this way. */
  public synchronized void route(OutputSettings settings, MidiSettings midi) {
    Route before = route;
    // The score is for files, and a new scale must not cut the note off.
    Route wanted = new Route(settings, midi.withScore(ScoreSettings.DEFAULT));
    if (wanted.equals(before)) {
      return;
    }
    route = wanted;
    boolean samePort = before != null && Objects.equals(before.outputs().port(), settings.port());
    disconnect(samePort);
    if (!samePort) {
      openPort(settings);
    }
    connect();
  }

  /** Tries again for a port that could not be opened. */
  public synchronized void retry() {
    if (route != null && port == null && portless.state() == State.FAILED) {
      openPort(route.outputs());
      if (port != null) {
        restart();
      }
    }
  }

  /** Before each performance, whose clock starts again from zero. */
  public synchronized void subscribe(Subscribers subscribers) {
    if (changeover.begun()) {
      restart();
    }
    subscribers.direct(changeover).repeats(this::repeated);
  }

  public void mute(boolean silent) {
    synchronized (muting) {
      muted = silent;
      Outputs open = outputs;
      if (open != null) {
        open.mute(silent);
      }
    }
  }

  public boolean muted() {
    return muted;
  }

  public void panic() {
    Outputs open = outputs;
    if (open != null) {
      open.panic();
    }
  }

  @Override
  public synchronized void close() {
    disconnect(false);
    route = null;
  }

  private void repeated(Repeat repeat) {
    Outputs open = outputs;
    if (open != null) {
      open.repeated(repeat);
    }
  }

  private void restart() {
    disconnect(true);
    connect();
  }

  private void openPort(OutputSettings settings) {
    String name = settings.port();
    if (!settings.wantsMidi()) {
      portless = new Status(State.OFF, "", "");
      return;
    }
    try {
      MidiPorts ports = new MidiPorts(null, notices);
      MidiPort opened = name == null ? ports.virtual() : ports.named(name);
      // A port that leads to a synth has our name, and the user chose the synth's.
      destination = name == null || name.matches("(?i)jack|alsa") ? opened.name() : name;
      port = opened;
    } catch (IOException e) {
      portless = new Status(State.FAILED, name == null ? "" : name, Failures.describe(e));
    }
  }

  private void connect() {
    if (route == null) {
      return;
    }
    Outputs opened = Outputs.beside(port, route.outputs(), route.midi(), notices);
    synchronized (muting) {
      opened.mute(muted);
      outputs = opened;
    }
    changeover.changeTo(opened.listeners());
  }

  private void disconnect(boolean keepPort) {
    Outputs open = outputs;
    MidiPort kept = keepPort ? port : null;
    if (!keepPort) {
      portless = new Status(State.OPENING, "", "");
      port = null;
    }
    changeover.changeTo(List.of());
    outputs = null;
    if (open != null) {
      open.closeAllBut(kept);
    }
  }
}
