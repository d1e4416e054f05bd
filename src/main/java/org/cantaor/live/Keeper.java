package org.cantaor.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.cantaor.audio.LiveInput;
import org.cantaor.audio.SampleFormat;
import org.cantaor.live.LiveObserver.State;
import org.cantaor.ring.Threads;
import org.cantaor.take.Summary;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The thread that keeps a performance's devices as its settings want them: it opens them, watches
 * them and closes them. It never holds this object's lock while it waits for one.
 */
final class Keeper {
  /** A take of a lasting performance begins so long before it is asked for. */
  private static final int SECONDS_BEFORE_THE_PRESS = 10;

  /** Any other keeps this much sound, so that the next song's take loses none while it is made. */
  private static final int SECONDS_BETWEEN_TAKES = 8;

  private static final int SAMPLES_BETWEEN_TAKES = 1 << 22;

  private static final long POLL_NANOS = 100_000_000;
  private static final long RETRY_NANOS = 2_000_000_000L;

  final Outputs outputs;
  final Takes takes;
  final ShowKeeper show;
  final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private final boolean lasting;
  final int secondsBefore;
  private final LiveObserver observer;
  private final Equipment equipment;
  private final InputTiming timing = new InputTiming(this::settings);
  private final Thread thread = Threads.daemon("live", this::run);
  private final List<CompletableFuture<Void>> waiting = new ArrayList<>(); // Guarded by this.

  // Written by commands.
  private volatile LiveSettings settings;
  private volatile boolean paused;
  private volatile boolean stopWanted;

  // Written by the thread.
  private volatile @Nullable OpenInput last;
  private volatile @Nullable OpenInput open;
  private volatile InputStatus unheard = InputStatus.OPENING;
  private @Nullable LiveSettings tried;
  private long retryNanos = System.nanoTime() + RETRY_NANOS;
  private long closedNanos;

  /** Unless it is {@code lasting}, it ends with its first input or failure. */
  Keeper(LiveSettings settings, boolean lasting, LiveObserver observer, Equipment equipment) {
    this.settings = settings;
    this.lasting = lasting;
    this.observer = observer;
    this.equipment = equipment;
    secondsBefore = lasting ? SECONDS_BEFORE_THE_PRESS : 0;
    outputs = new Outputs(equipment, this::isAhead, timing, observer::outputNotice);
    takes = new Takes(equipment, this::settings, observer);
    show = new ShowKeeper(equipment, outputs, takes, this::settings);
  }

  CompletableFuture<Void> begin() {
    CompletableFuture<Void> opened = caughtUp();
    thread.start();
    return opened;
  }

  LiveSettings settings() {
    return settings;
  }

  /** The notes follow at once, and the devices as soon as they can. */
  synchronized void want(LiveSettings changed) {
    settings = changed;
    OpenInput running = open;
    if (running != null) {
      running.engine.change(changed.notes());
    }
  }

  /** As {@link #want}, for methods that the running input has taken up already. */
  synchronized void adopt(OpenInput running, LiveSettings changed) {
    running.settings = changed;
    want(changed);
  }

  void pause(boolean wanted) {
    paused = wanted;
  }

  void stop() {
    stopWanted = true;
    LockSupport.unpark(thread);
    Threads.join(thread, 0);
  }

  /** Completes once all that has been wanted so far has been tried. */
  synchronized CompletableFuture<Void> caughtUp() {
    if (outcome.isDone()) {
      return CompletableFuture.completedFuture(null);
    }
    CompletableFuture<Void> done = new CompletableFuture<>();
    waiting.add(done);
    LockSupport.unpark(thread);
    return done;
  }

  InputStatus status() {
    OpenInput running = open;
    return running == null ? unheard : running.status();
  }

  /** The input that is open, or was. */
  OpenInput last() {
    return Objects.requireNonNull(last, "nothing has been heard yet");
  }

  Optional<OpenInput> listening() {
    return Optional.ofNullable(open).filter(this::isWanted);
  }

  OpenInput requireListening() {
    return listening().orElseThrow(OpenInput::notListening);
  }

  private void run() {
    Throwable failure = null;
    List<CompletableFuture<Void>> asked = takeWaiting();
    try {
      if (!lasting) {
        openOnce();
        asked.forEach(each -> each.complete(null));
      }
      while (!stopWanted && (lasting || open != null)) {
        look();
        asked.forEach(each -> each.complete(null));
        asked = takeWaiting();
        if (asked.isEmpty() && (lasting || open != null)) {
          LockSupport.parkNanos(POLL_NANOS);
          asked = takeWaiting();
        }
      }
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
    long dropped = show.controllers.dropped();
    if (dropped > 0 && !lasting) {
      observer.warning(Message.of("live.commands-dropped", dropped));
    }
    Outcome ended = closeAll(failure);
    outcome.complete(ended);
    Throwable refusal = ended.failure().orElse(null);
    asked.addAll(takeWaiting());
    for (CompletableFuture<Void> each : asked) {
      if (refusal == null || lasting) {
        each.complete(null);
      } else {
        each.completeExceptionally(refusal);
      }
    }
  }

  private synchronized List<CompletableFuture<Void>> takeWaiting() {
    List<CompletableFuture<Void>> taken = new ArrayList<>(waiting);
    waiting.clear();
    return taken;
  }

  /** What the user named must be there. What else is missing is reported, and done without. */
  private void openOnce() throws IOException {
    LiveSettings wanted = settings;
    if (wanted.take() != null) {
      wanted.take().requireUsable();
    }
    equipment.join(wanted.input(), wanted.outputs());
    outputs.route(wanted.outputs(), wanted.midi(), false);
    outputs.requireNamed();
    if (outputs.status().state() == PortStatus.State.FAILED) {
      observer.outputNotice(Message.of("live.no-port", outputs.status().problem()));
    }
    List<IOException> missing = show.openControllers(true, false);
    if (!missing.isEmpty()) {
      throw missing.get(0);
    }
    listen(wanted);
  }

  private void look() throws IOException {
    try {
      boolean retry = lasting && System.nanoTime() - retryNanos >= 0;
      retryNanos = retry ? System.nanoTime() + RETRY_NANOS : retryNanos;
      watchInput();
      LiveSettings wanted = settings;
      OpenInput running = open;
      if (outputs.changesPort(wanted.outputs())) {
        show.controllers.closeInputs();
      }
      if (outputs.route(wanted.outputs(), wanted.midi(), retry) && running != null) {
        running.attachOutputs();
      }
      show.openControllers(!lasting, retry)
          .forEach(missing -> observer.outputNotice(Failures.describe(missing)));
      boolean untried = tried == null || !tried.listensLike(wanted);
      if (lasting && running == null && !paused && (retry || untried)) {
        listenIfThere(wanted);
      }
      show.look(open, observer::outputNotice);
    } catch (IOException | RuntimeException | Error e) {
      if (!lasting) {
        throw e;
      }
      observer.warning(Failures.describe(e));
    }
  }

  private void watchInput() throws IOException {
    OpenInput running = open;
    if (running != null && !isWanted(running)) {
      tried = null;
      closeInput();
    } else if (running != null) {
      boolean goesOn = false;
      try {
        goesOn = running.watch();
      } finally {
        if (!goesOn) {
          runOut();
        }
      }
    }
  }

  private void runOut() {
    try {
      closeInput();
    } finally {
      observer.changed(State.RAN_OUT);
    }
  }

  private void listenIfThere(LiveSettings wanted) {
    tried = wanted;
    try {
      equipment.warmUp(wanted);
      listen(wanted);
    } catch (IOException e) {
      unheard = InputStatus.missing(Failures.describe(e));
    } finally {
      if (open == null) {
        equipment.leave();
      }
    }
  }

  private void listen(LiveSettings wanted) throws IOException {
    LiveInput input = equipment.openInput(wanted.input());
    try {
      observer.changed(State.OPEN);
      OpenInput opened =
          new OpenInput(wanted, this::settings, input, backlogFor(input), outputs, observer);
      last = opened;
      timing.input = input;
      opened.engine.keepTime(new Timekeeper(show.clock, input, this::settings, takes::isRunning));
      if (!lasting && wanted.take() != null && !wanted.show().takesFollowClock()) {
        takes.startWhole(opened, wanted.take().folder());
      }
      opened.start();
      synchronized (this) {
        open = opened;
        want(settings);
      }
    } catch (RuntimeException | Error e) {
      OpenInput half = last;
      if (half != null && half.input.equals(input)) {
        half.close();
      } else {
        input.close();
      }
      throw e;
    }
    observer.changed(State.LISTENING);
  }

  /** The seconds before a take may have been heard before the same input was opened again. */
  private Backlog backlogFor(LiveInput input) {
    OpenInput before = last;
    if (before != null
        && before.input.name().equals(input.name())
        && before.input.format().equals(input.format())
        && System.nanoTime() - closedNanos < TimeUnit.SECONDS.toNanos(secondsBefore)) {
      return before.backlog;
    }
    // Twice as long, so that a slow disk has time to make the take's folder.
    SampleFormat format = input.format();
    int fitting = SAMPLES_BETWEEN_TAKES / (format.rateHz() * format.channels());
    return new Backlog(
        format, lasting ? 2 * secondsBefore : Math.min(SECONDS_BETWEEN_TAKES, fitting));
  }

  private void closeInput() {
    OpenInput running = open;
    if (running == null) {
      return;
    }
    unheard = InputStatus.OPENING;
    open = null;
    try {
      running.close();
    } finally {
      closedNanos = System.nanoTime();
      if (lasting && !stopWanted) {
        equipment.leave();
        outputs.restart();
      }
      observer.changed(State.CLOSED);
    }
  }

  private Outcome closeAll(@Nullable Throwable earlier) {
    Throwable failure = earlier;
    for (Runnable step :
        List.<Runnable>of(
            this::closeInput,
            show::tellStates,
            show.controllers::close,
            outputs::close,
            equipment::leave)) {
      try {
        step.run();
      } catch (RuntimeException | Error e) {
        failure = Objects.requireNonNullElse(failure, e);
      }
    }
    takes.awaitAll();
    LiveTake whole = lasting ? null : takes.lastBegun();
    Optional<Summary> summary = Optional.empty();
    try {
      summary = whole == null ? summary : Optional.of(Failures.await(whole.saved()));
    } catch (IOException | RuntimeException e) {
      failure = Objects.requireNonNullElse(failure, e);
    }
    return new Outcome(
        last == null ? 0 : last().dropouts(),
        Optional.ofNullable(whole).map(take -> take.begun().join()),
        summary,
        Optional.ofNullable(failure));
  }

  private synchronized boolean isWanted(OpenInput running) {
    return !paused && running.settings.listensLike(settings);
  }

  private boolean isAhead() {
    OpenInput running = last;
    return running != null && running.input.isAhead();
  }
}
