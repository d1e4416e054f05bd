package org.cantaor.studio;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveSettings;
import org.cantaor.live.Outlet;
import org.cantaor.live.Performance;
import org.cantaor.live.TapeTake;
import org.cantaor.stage.StageRoutes;
import org.cantaor.text.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the studio listening: opens the input that the settings name, again whenever it is lost or
 * changed, and cuts takes from it. Commands take turns; looking never waits for one. A refusal is
 * an {@link IllegalArgumentException} with a line for the user.
 */
final class LiveSession implements AutoCloseable {
  static final int SECONDS_BEFORE_THE_PRESS = 10;

  /** These cannot change in a running performance. */
  private static final Set<String> REOPENING =
      Set.of(
          "input channels buffer range solo tracker segmenter voicing no-range-limit".split(" "));

  /** These are true of one voice, and would spoil the notes of another. */
  static final Set<String> PERSONAL = Set.of("channels", "range", "solo", "scale", "tuning");

  private static final long LOOK_MILLIS = 200;
  private static final long RETRY_NANOS = 2_000_000_000L;

  private final Preferences preferences;
  private final TakeList list;
  private final StageRoutes stage;
  private final Notices notices;
  private final Consumer<String> terminal;
  private final Outlet outlet;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile @Nullable Listening listening;
  private volatile Listening.Status unheard = Listening.Status.OPENING;
  private volatile @Nullable TapeTake take;
  private volatile TakeList.@Nullable Entry lastTake;

  // Guarded by this.
  private @Nullable InputSettings otherInput;
  private boolean paused;
  private String warmMethods = "";
  private long retryNanos = System.nanoTime();

  LiveSession(
      Preferences preferences,
      TakeList list,
      StageRoutes stage,
      Notices notices,
      Consumer<String> terminal) {
    this.preferences = preferences;
    this.list = list;
    this.stage = stage;
    this.notices = notices;
    this.terminal = terminal;
    outlet = new Outlet(notices);
  }

  void open() {
    Thread keeper = new Thread(this::keep, "cantaor-studio");
    keeper.setDaemon(true);
    keeper.start();
  }

  Outlet outlet() {
    return outlet;
  }

  Listening.Status input() {
    Listening open = listening;
    return open == null ? unheard : open.status();
  }

  /** Null unless a take is being recorded. */
  @Nullable Double recordedSeconds() {
    TapeTake running = take;
    return running == null ? null : running.seconds();
  }

  TakeList.@Nullable Entry lastTake() {
    return lastTake;
  }

  synchronized void change(Map<String, String> changes) {
    Preferences.Choice before = preferences.current();
    Preferences.Choice after = preferences.with(changes);
    boolean reopens = REOPENING.stream().anyMatch(key -> !before.text(key).equals(after.text(key)));
    if (reopens) {
      requireNoTake();
    }
    preferences.adopt(after);
    if (closed.getCount() == 0) {
      return;
    }
    stage.nameScale(after.text("scale"));
    outlet.route(after.live().outputs(), after.live().midi());
    Listening open = listening;
    if (reopens) {
      otherInput = null;
      reopen();
    } else if (open != null) {
      open.performance().controls().change(settings().notes());
    }
  }

  synchronized void startTake() throws IOException {
    Listening open = requireListening();
    if (take == null) {
      take =
          open.performance().record(list.folder(), SECONDS_BEFORE_THE_PRESS, settings(), notices);
      list.changed();
    }
  }

  synchronized void stopTake() throws IOException {
    TapeTake running = take;
    if (running != null) {
      lastTake = null;
      try {
        running.stop();
        lastTake = list.entry(running.folder().path());
      } finally {
        take = null;
        list.changed();
      }
    }
  }

  synchronized void playDemo(boolean wanted) {
    requireNoTake();
    if (wanted || input().state() == Listening.State.DEMO) {
      otherInput = wanted ? InputSettings.demo(List.of()) : null;
      reopen();
    }
  }

  /** Hears these channels, and any voice on them, until {@link #listenAsUsual}. */
  synchronized Listening listenTo(List<Integer> channels) {
    requireNoTake();
    InputSettings usual = preferences.current().live().input();
    otherInput = new InputSettings(usual.source(), channels, usual.bufferFrames());
    reopen();
    if (listening == null) {
      otherInput = null;
    }
    return requireListening();
  }

  /** Does nothing if something else has been opened since. */
  @SuppressWarnings("ReferenceEquality")
  synchronized void listenAsUsual(Listening since, Map<String, String> changes) {
    if (listening == since) {
      preferences.adopt(preferences.with(changes));
      LiveSettings usual = preferences.current().live();
      outlet.route(usual.outputs(), usual.midi());
      otherInput = null;
      reopen();
    }
  }

  /** Frees the input for another reader, unless a take needs it. Tells whether it did. */
  synchronized boolean pause() {
    if (take != null || paused) {
      return false;
    }
    paused = true;
    otherInput = null;
    stopListening();
    return true;
  }

  synchronized void resume() {
    paused = false;
    reopen();
  }

  /** Saves the take, and releases the note. */
  @Override
  public synchronized void close() throws IOException {
    closed.countDown();
    try (outlet) {
      stopListening();
    } finally {
      stopTake();
    }
  }

  private void keep() {
    try {
      do {
        look();
      } while (!closed.await(LOOK_MILLIS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void look() {
    if (closed.getCount() == 0) {
      return;
    }
    try {
      LiveSettings usual = preferences.current().live();
      outlet.route(usual.outputs(), usual.midi());
      Listening open = listening;
      TapeTake running = take;
      if (open != null && open.performance().ended()) {
        otherInput = null;
        stopListening();
        stopTake();
      } else if (running != null && running.ended()) {
        stopTake();
      }
      if (System.nanoTime() - retryNanos >= 0) {
        retryNanos = System.nanoTime() + RETRY_NANOS;
        outlet.retry();
        if (listening == null) {
          listen();
        }
      }
    } catch (IOException | RuntimeException e) {
      notices.accept(Failures.describe(e));
    }
  }

  private void reopen() {
    stopListening();
    listen();
  }

  private void listen() {
    if (paused || closed.getCount() == 0) {
      return;
    }
    LiveSettings settings = settings();
    try {
      warmUp(settings);
      Listening open = Listening.start(settings, outlet, stage, terminal, notices);
      stage.nameScale(otherInput == null ? preferences.current().text("scale") : "");
      stage.control(new StageControls(open.performance().controls(), outlet, stage, this::change));
      listening = open;
    } catch (IOException e) {
      unheard = Listening.Status.missing(Failures.describe(e));
    }
  }

  private void warmUp(LiveSettings settings) throws IOException {
    String methods = settings.methods().tracker() + " " + settings.methods().segmenter();
    if (!methods.equals(warmMethods)) {
      Performance.warmUp(settings);
      warmMethods = methods;
    }
  }

  private void stopListening() {
    Listening open = listening;
    unheard = Listening.Status.OPENING;
    listening = null;
    if (open != null) {
      stage.control(null);
      open.performance().stop().failure().map(Failures::describe).ifPresent(notices);
    }
  }

  private LiveSettings settings() {
    if (otherInput == null) {
      return preferences.current().live();
    }
    LiveSettings any = preferences.without(PERSONAL);
    return new LiveSettings(
        otherInput, any.outputs(), any.take(), any.methods(), any.notes(), any.midi());
  }

  private Listening requireListening() {
    Listening open = listening;
    if (open == null) {
      throw new IllegalArgumentException("Nothing is listening. Choose an input first.");
    }
    return open;
  }

  private void requireNoTake() {
    if (take != null) {
      throw new IllegalArgumentException("Stop the take first.");
    }
  }
}
