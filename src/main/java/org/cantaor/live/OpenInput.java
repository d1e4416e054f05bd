package org.cantaor.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.audio.InputHints;
import org.cantaor.audio.LiveInput;
import org.cantaor.engine.Engine;
import org.cantaor.live.InputStatus.State;
import org.cantaor.music.PerformanceListener;
import org.cantaor.patterns.LivePatterns;
import org.cantaor.patterns.Repeat;
import org.cantaor.ring.Relay;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;

/** One input and its analysis. The performance's thread works it; any may look. */
final class OpenInput {
  volatile LiveSettings settings;
  final LiveInput input;
  final Engine engine;
  final Backlog backlog;
  private final Supplier<LiveSettings> current;
  private final Outputs outputs;
  private final LiveObserver observer;
  private final InputHints hints;
  private final List<PerformanceListener> subscribers = new ArrayList<>();
  private final List<Relay> relays = new ArrayList<>();
  private boolean wasStalled;
  private boolean closing; // Guarded by this.

  /** Takes the input over. {@code settings} are those it was opened with. */
  OpenInput(
      LiveSettings settings,
      Supplier<LiveSettings> current,
      LiveInput input,
      Backlog backlog,
      Outputs outputs,
      LiveObserver observer) {
    this.settings = settings;
    this.current = current;
    this.input = input;
    this.backlog = backlog;
    this.outputs = outputs;
    this.observer = observer;
    hints = new InputHints(input.format());
    Engine.Overrun overrun = input.isDevice() ? Engine.Overrun.DROP : Engine.Overrun.WAIT;
    engine =
        new Engine(input.format(), settings.methods().live(), settings.notes(), List.of(), overrun);
  }

  static IllegalArgumentException notListening() {
    return new Mistake("live.not-listening");
  }

  void start() {
    Subscribers wanted = new Subscribers();
    observer.subscribe(wanted);
    subscribers.addAll(wanted.direct);
    wanted.relayed.forEach(this::relay);
    if (!wanted.repeats.isEmpty() || !settings.outputs().osc().isEmpty()) {
      Consumer<Repeat> all = wanted.repeats.stream().reduce(outputs::repeated, Consumer::andThen);
      relay(Message.of("live.patterns"), new LivePatterns(all));
    }
    attachOutputs();
    observer.changed(LiveObserver.State.READY);
    input.start(
        (block, frames) -> {
          engine.write(block, frames);
          backlog.write(block, frames);
          hints.write(block, frames);
        });
  }

  /** Whenever they have changed. */
  void attachOutputs() {
    List<PerformanceListener> listeners = new ArrayList<>(outputs.listeners());
    backlog.hearsGuitar = current.get().take() != null;
    listeners.add(input.isDevice() ? new RealTime(backlog) : backlog);
    listeners.addAll(subscribers);
    engine.tell(listeners);
  }

  /** Many times a second. False once the input has ended, or the analysis has failed. */
  boolean watch() throws IOException {
    if (engine.failed() || !input.poll()) {
      return false;
    }
    boolean stalled = input.stalled();
    if (stalled && !wasStalled) {
      outputs.panic();
      observer.notice(Message.of("live.stalled", input.name()));
    }
    wasStalled = stalled;
    if (stalled) {
      hints.reset();
    } else {
      hints.report(observer::notice);
    }
    return true;
  }

  Excerpt excerpt(double secondsAgo) {
    return excerptFrom(backlog.frameAgo(secondsAgo));
  }

  synchronized Excerpt excerptFrom(long frame) {
    if (closing) {
      throw notListening();
    }
    return backlog.excerptFrom(frame, () -> current.get().notes().scale());
  }

  long dropouts() {
    return input.dropouts() + engine.dropouts();
  }

  InputStatus status() {
    if (settings.input().isDemo()) {
      return new InputStatus(State.DEMO, input.name(), Message.NONE, false, false);
    }
    State state = input.stalled() ? State.STALLED : State.LISTENING;
    return new InputStatus(state, input.name(), Message.NONE, hints.silent(), hints.clipping());
  }

  /** Releases the note, settles the final notes, and ends the excerpts. */
  void close() {
    synchronized (this) {
      closing = true;
    }
    try (engine) {
      input.close(); // First, so that nothing writes to an engine that is finishing.
    } finally {
      backlog.inputEnded();
      relays.forEach(Relay::close);
    }
  }

  private void relay(Message name, PerformanceListener listener) {
    Relay relay = Relay.lossy(name, listener, input::isAhead, observer::warning);
    relays.add(relay);
    subscribers.add(relay);
  }
}
