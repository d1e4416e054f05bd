package org.cantaor.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cantaor.audio.LiveInput;
import org.cantaor.notes.NoteSettings;

/**
 * The one running performance, and its commands. They take effect in the order given, and none
 * waits: devices are left to the {@link Keeper}, and the disk to each {@link LiveTake}. A refusal
 * is an {@link IllegalArgumentException} with a line for the user.
 */
public final class Performance implements LiveControls, AutoCloseable {
  private final Keeper keeper;

  Performance(Keeper keeper) {
    this.keeper = keeper;
  }

  /**
   * One that ends with its input, and begins with a take if the settings say so. Its {@link #begin}
   * fails, with nothing left open, if anything that the user has named is missing.
   */
  public static Performance once(LiveSettings settings, LiveObserver observer) {
    return new Performance(new Keeper(settings, false, observer, new Equipment(observer)));
  }

  /** One that, from {@link #begin} until it is stopped, opens again whatever it loses. */
  public static Performance lasting(LiveSettings settings, LiveObserver observer) {
    return new Performance(new Keeper(settings, true, observer, new Equipment(observer)));
  }

  /** This and the next two complete when the devices have been opened, or found missing. */
  public CompletableFuture<Void> begin() {
    return keeper.begin();
  }

  /** Another input or method restarts the analysis, and so is refused during a take. */
  public synchronized CompletableFuture<Void> change(LiveSettings changed) {
    if (!changed.listensLike(keeper.settings())) {
      keeper.takes.requireNone();
    }
    keeper.want(changed);
    return keeper.caughtUp();
  }

  /** Other methods take over from the next hop, with the input open and any take running on. */
  synchronized CompletableFuture<Void> changeSinger(LiveSettings changed) {
    Optional<OpenInput> running = keeper.listening();
    if (running.isEmpty() || changed.listensLike(keeper.settings())) {
      return change(changed);
    }
    analyseAfresh(running.get(), changed).run();
    return keeper.caughtUp();
  }

  /** Forgets key and tuning. If a take is running, the next begins where it ends. */
  synchronized CompletableFuture<Void> nextSong(LiveSettings changed, String name) {
    keeper.takes.name = name;
    Optional<OpenInput> running = keeper.listening();
    if (running.isEmpty()) {
      return change(changed);
    }
    keeper.takes.next(running.get(), analyseAfresh(running.get(), changed));
    keeper.show.clock.tell(ClockReadings.Kind.NEXT_SONG);
    return keeper.caughtUp();
  }

  /** The takes that begin from now on. */
  void nameTakes(String name) {
    keeper.takes.name = name;
  }

  /** Frees the input for another reader, or takes it back. */
  public synchronized CompletableFuture<Void> pause(boolean wanted) {
    if (wanted) {
      keeper.takes.requireNone();
    }
    keeper.pause(wanted);
    return keeper.caughtUp();
  }

  @Override
  public synchronized void change(NoteSettings changed) {
    keeper.want(keeper.settings().withNotes(changed));
  }

  /** The take that is running, or else a new one in a folder of {@code takes}. */
  public synchronized LiveTake startTake(Path takes) {
    LiveTake take = keeper.takes.start(keeper.requireListening(), keeper.secondsBefore, takes);
    keeper.show.tellStates();
    return take;
  }

  synchronized void record(boolean wanted) {
    if (wanted) {
      keeper.takes.start(keeper.requireListening(), keeper.secondsBefore);
    } else {
      keeper.takes.end();
    }
    keeper.show.tellStates();
  }

  public boolean recording() {
    return keeper.takes.isRunning();
  }

  public void requireNoTake() {
    keeper.takes.requireNone();
  }

  /** From now on. It ends with the input at the latest. */
  public synchronized Excerpt excerpt() {
    return keeper.requireListening().excerpt(0);
  }

  @Override
  public void mute(boolean muted) {
    keeper.outputs.mute(muted);
    keeper.show.tellStates();
  }

  public void blackout(boolean dark) {
    keeper.outputs.blackout(dark);
    keeper.show.tellStates();
  }

  boolean dark() {
    return keeper.outputs.dark();
  }

  void tap() {
    keeper.show.clock.tell(ClockReadings.Kind.TAP);
  }

  /** Before it begins. */
  public void obey(Remote remote) {
    keeper.show.controllers.remote = remote;
  }

  public ShowSettings show() {
    return keeper.settings().show();
  }

  public ControlStatus control() {
    ShowKeeper show = keeper.show;
    return new ControlStatus(
        show.controllers.problems(), show.controllers.dropped(), show.clock.isRolling());
  }

  /** What its ports are connected to, for {@link #reconnect} in another process. */
  public List<String> connections() {
    return keeper.show.connections();
  }

  public void reconnect(List<String> connections) {
    keeper.show.expect(connections);
  }

  @Override
  public void panic() {
    keeper.outputs.panic();
  }

  @Override
  public boolean muted() {
    return keeper.outputs.muted();
  }

  public InputStatus input() {
    return keeper.status();
  }

  public PortStatus port() {
    return keeper.outputs.status();
  }

  @Override
  public NoteSettings settings() {
    return keeper.settings().notes();
  }

  @Override
  public Routing routing() {
    LiveInput input = keeper.last().input;
    Outputs outputs = keeper.outputs;
    return new Routing(input.name(), input.format(), outputs.portNames(), outputs.portProblem());
  }

  @Override
  public boolean stalled() {
    return input().state() == InputStatus.State.STALLED;
  }

  @Override
  public double delayMillis() {
    OpenInput last = keeper.last();
    return last.input.blockMillis() + last.engine.delayMillis();
  }

  @Override
  public long dropouts() {
    return keeper.last().dropouts();
  }

  /** Completes when all is closed: after {@link #stop}, the end of the input, or a failure. */
  public CompletableFuture<Outcome> outcome() {
    return keeper.outcome.copy();
  }

  /** Releases the note, saves the take and closes everything. Not from an observer's call. */
  public Outcome stop() {
    keeper.stop();
    return keeper.outcome.join();
  }

  @Override
  public void close() {
    stop();
  }

  private Runnable analyseAfresh(OpenInput running, LiveSettings changed) {
    Runnable exchange = running.engine.prepareSong(changed.methods().live(), changed.notes());
    return () -> {
      exchange.run();
      keeper.adopt(running, changed);
    };
  }
}
