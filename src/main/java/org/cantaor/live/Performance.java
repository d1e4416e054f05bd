package org.cantaor.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.InputHints;
import org.cantaor.audio.LiveInput;
import org.cantaor.engine.Engine;
import org.cantaor.jack.JackClient;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.cantaor.patterns.LivePatterns;
import org.cantaor.ring.Relay;
import org.cantaor.text.Failures;
import org.jspecify.annotations.Nullable;

/**
 * One running performance. Its own thread opens the input, the outputs and the take, watches them,
 * and closes them. However it ends, the note is released, the take is saved, and another may start.
 */
public final class Performance implements AutoCloseable {
  private static final long POLL_NANOS = 100_000_000;

  private final LiveSettings settings;
  private final LiveObserver observer;
  private final Subscribers subscribers;
  private final List<Relay> relays = new ArrayList<>();
  private final Thread thread = new Thread(this::run, "cantaor-live");
  private final CompletableFuture<Pipeline> running = new CompletableFuture<>();
  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private volatile @Nullable Pipeline pipeline;
  private volatile boolean stopWanted;

  private Performance(LiveSettings settings, Subscribers subscribers, LiveObserver observer) {
    this.settings = settings;
    this.subscribers = subscribers;
    this.observer = observer;
  }

  /**
   * Has the JVM compile these methods, in 0.6 s. Once is enough for all performances that use them.
   */
  public static void warmUp(LiveSettings settings) throws IOException {
    Demo.warmUp(settings.methods().live(), settings.notes(), settings.midi());
    System.gc(); // So that the real engine takes the memory of the throwaway one.
  }

  /**
   * Returns once it is listening.
   *
   * @throws IOException with a line for the user, when nothing is left open
   */
  public static Performance start(
      LiveSettings settings, Subscribers subscribers, LiveObserver observer) throws IOException {
    Performance performance = new Performance(settings, subscribers, observer);
    performance.thread.setDaemon(true);
    performance.thread.start();
    try {
      performance.running.join();
      return performance;
    } catch (CompletionException refused) {
      if (refused.getCause() instanceof RuntimeException bug) {
        throw bug;
      }
      throw new IOException(Failures.describe(Objects.requireNonNull(refused.getCause())), refused);
    }
  }

  public LiveControls controls() {
    return running.join();
  }

  /** Completes when all is closed: after {@link #stop}, the end of the input, or a failure. */
  public CompletableFuture<Outcome> outcome() {
    return outcome.copy();
  }

  /**
   * Releases the note, saves the take and closes everything. From any thread but an observer's
   * call.
   */
  public Outcome stop() {
    stopWanted = true;
    LockSupport.unpark(thread);
    return outcome.join();
  }

  @Override
  public void close() {
    stop();
  }

  private void run() {
    Throwable failure = null;
    try {
      open();
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
    Pipeline ended = pipeline;
    if (ended == null || !running.isDone()) {
      running.completeExceptionally(Objects.requireNonNull(failure));
      return;
    }
    try {
      observer.changed(LiveObserver.State.ENDED);
    } finally {
      Outputs outputs = ended.outputs();
      outcome.complete(
          new Outcome(
              ended.dropouts(),
              outputs.takeFolder(),
              outputs.summary(),
              Optional.ofNullable(failure)));
    }
  }

  private void open() throws IOException {
    TakeSettings take = settings.take();
    if (take != null) {
      take.requireUsable();
    }
    InputOpener opener = new InputOpener(settings.input(), observer);
    try (JackClient jack = opener.joinJack(settings.outputs());
        Outputs outputs =
            Outputs.open(
                settings.outputs(), settings.midi(), jack, this::isAhead, observer::notice);
        LiveInput input = opener.open(jack)) {
      observer.changed(LiveObserver.State.OPEN);
      if (take != null) {
        outputs.beginTake(take, settings.midi(), input.format(), this::scale);
      }
      try {
        listen(input, outputs);
      } finally {
        relays.forEach(Relay::close); // Before the outputs that some of them write to.
      }
    }
  }

  private void listen(LiveInput input, Outputs outputs) throws IOException {
    Engine.Overrun overrun = input.isDevice() ? Engine.Overrun.DROP : Engine.Overrun.WAIT;
    InputHints hints = new InputHints(input.format());
    BlockSink[] sinks = subscribers.sinks(input.format());
    // The input closes first, so that nothing writes to an engine that is finishing.
    try (Engine engine =
            new Engine(
                input.format(),
                settings.methods().live(),
                settings.notes(),
                listeners(outputs),
                overrun);
        input) {
      Pipeline open = new Pipeline(input, engine, outputs);
      pipeline = open;
      System.gc(); // Or the first collection would copy all the rings, in mid-performance.
      input.start(
          (block, frames) -> {
            engine.write(block, frames);
            outputs.record(block, frames);
            hints.write(block, frames);
            for (BlockSink sink : sinks) {
              sink.write(block, frames);
            }
          });
      observer.changed(LiveObserver.State.LISTENING);
      running.complete(open);
      watch(open, hints);
    }
  }

  private List<PerformanceListener> listeners(Outputs outputs) {
    subscribers.relayed.forEach(this::relay);
    if (!subscribers.repeats.isEmpty() || outputs.sendsOsc()) {
      relay(
          "patterns",
          new LivePatterns(
              repeat -> {
                outputs.repeated(repeat);
                subscribers.repeats.forEach(subscriber -> subscriber.accept(repeat));
              }));
    }
    List<PerformanceListener> listeners = new ArrayList<>(outputs.listeners());
    listeners.addAll(subscribers.direct);
    listeners.addAll(relays);
    return listeners;
  }

  private void relay(String name, PerformanceListener listener) {
    relays.add(Relay.lossy(name, listener, this::isAhead, observer::warning));
  }

  private void watch(Pipeline open, InputHints hints) throws IOException {
    LiveInput input = open.input();
    boolean wasStalled = false;
    while (!stopWanted && !open.engine().failed() && input.poll()) {
      boolean stalled = input.stalled();
      if (stalled && !wasStalled) {
        open.panic();
        observer.notice("no sound arrives from " + input.name() + ". Waiting for it");
      }
      if (stalled != wasStalled) {
        observer.changed(stalled ? LiveObserver.State.STALLED : LiveObserver.State.LISTENING);
      }
      wasStalled = stalled;
      if (stalled) {
        hints.reset();
      } else {
        hints.report(observer::notice);
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private boolean isAhead() {
    Pipeline open = pipeline;
    return open != null && open.input().isAhead();
  }

  private Scale scale() {
    Pipeline open = pipeline;
    return (open == null ? settings.notes() : open.settings()).scale();
  }
}
