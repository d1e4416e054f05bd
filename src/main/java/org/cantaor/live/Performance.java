package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.cantaor.audio.LiveInput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.text.Failures;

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
   * Has the JVM compile these methods, in 0.6 s. Once is enough for all performances that use them.
   */
  public static void warmUp(LiveSettings settings) throws IOException {
    Demo.warmUp(settings);
  }

  /**
   * One that ends with its input, and is one take if the settings say so. Returns once it listens.
   *
   * @throws IOException with a line for the user, when nothing is left open
   */
  public static Performance start(LiveSettings settings, LiveObserver observer) throws IOException {
    Performance performance =
        new Performance(new Keeper(settings, false, observer, new Equipment(observer)));
    Failures.await(performance.begin());
    return performance;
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
    return keeper.takes.start(keeper.requireListening(), takes);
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
}
