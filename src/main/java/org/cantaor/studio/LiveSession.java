package org.cantaor.studio;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.cantaor.live.Excerpt;
import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveObserver;
import org.cantaor.live.LiveSettings;
import org.cantaor.live.LiveTake;
import org.cantaor.live.Performance;
import org.cantaor.live.Subscribers;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.cantaor.stage.StageRoutes;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Joins the running performance to the studio's settings, pages and list of takes. Its methods wait
 * for their own result, but never under the lock. A refusal is an {@link IllegalArgumentException}
 * with a line for the user.
 */
final class LiveSession implements LiveObserver, AutoCloseable {
  /** A take, until {@code listed} completes. */
  record Recording(LiveTake take, CompletableFuture<?> listed) {}

  final Performance performance;
  private final Preferences preferences;
  private final TakeList list;
  private final StageRoutes stage;
  private final Notices notices;
  private final Consumer<Message> terminal;
  private volatile @Nullable Recording recording;
  private volatile TakeList.@Nullable Entry lastTake;

  /** The demo's or the sound check's. Guarded by this. */
  private @Nullable InputSettings otherInput;

  /** {@code terminal} gets the input's notices, whose news the page shows in its own words. */
  LiveSession(
      Preferences preferences,
      TakeList list,
      StageRoutes stage,
      Notices notices,
      Consumer<Message> terminal) {
    this.preferences = preferences;
    this.list = list;
    this.stage = stage;
    this.notices = notices;
    this.terminal = terminal;
    performance = Performance.lasting(preferences.live(), this);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The page shows the devices opening.
  void open() {
    stage.nameScale(preferences.current().text(Setting.SCALE));
    stage.rememberWith(this::change);
    performance.begin();
  }

  /** Null unless a take is being recorded or saved. */
  @Nullable LiveTake take() {
    Recording last = recording;
    return last == null || last.listed().isDone() ? null : last.take();
  }

  TakeList.@Nullable Entry lastTake() {
    return lastTake;
  }

  void change(Map<String, String> changes) {
    CompletableFuture<Void> followed;
    synchronized (this) {
      Values after = preferences.with(changes);
      boolean sameInput = LiveSettings.of(after, null).listensLike(preferences.live());
      followed = follow(after, sameInput ? otherInput : null);
    }
    preferences.save();
    followed.join();
  }

  void startTake() throws IOException {
    LiveTake take;
    synchronized (this) {
      take = performance.startTake(list.folder());
      if (!take.equals(take())) {
        recording = new Recording(take, listWhenSaved(take));
      }
    }
    Failures.await(take.begun());
    list.changed();
  }

  void stopTake() throws IOException {
    Recording last = recording;
    if (last != null && !last.listed().isDone()) {
      last.take().end();
      Failures.await(last.listed());
    }
  }

  void playDemo(boolean wanted) {
    CompletableFuture<Void> followed;
    synchronized (this) {
      performance.requireNoTake();
      InputSettings other = playsDemo() ? null : otherInput;
      followed = follow(preferences.current(), wanted ? InputSettings.demo(List.of()) : other);
    }
    followed.join();
  }

  /** Hears these channels, and any voice on them, until {@link #listenAsUsual}. */
  Excerpt listenTo(InputSettings input) {
    CompletableFuture<Void> followed;
    synchronized (this) {
      performance.requireNoTake();
      followed = follow(preferences.current(), input);
    }
    followed.join();
    try {
      return performance.excerpt();
    } catch (IllegalArgumentException missing) {
      listenAsUsual(input, Map.of());
      throw missing;
    }
  }

  /** Does nothing if another input has been chosen since. */
  void listenAsUsual(InputSettings since, Map<String, String> changes) {
    CompletableFuture<Void> followed;
    synchronized (this) {
      if (!since.equals(otherInput)) {
        return;
      }
      followed = follow(preferences.with(changes), null);
    }
    preferences.save();
    followed.join();
  }

  /** Releases the note, and saves the take. */
  @Override
  public void close() throws IOException {
    Recording last = take() == null ? null : recording;
    performance.stop();
    if (last != null) {
      Failures.await(last.listed());
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the usual input.
  public synchronized void changed(State state) {
    stage.control(state == State.LISTENING ? performance : null);
    if (state == State.RAN_OUT && otherInput != null) {
      follow(preferences.current(), null);
    }
  }

  @Override
  public void subscribe(Subscribers subscribers) {
    stage.subscribe(subscribers);
  }

  @Override
  public void notice(Message line) {
    terminal.accept(line);
  }

  @Override
  public void outputNotice(Message line) {
    notices.accept(line);
    list.changed(); // It may be the news that a take has been saved after all.
  }

  @Override
  public void warning(Message line) {
    notices.accept(line);
  }

  private boolean playsDemo() {
    return otherInput != null && otherInput.isDemo();
  }

  /** Changes nothing if the performance refuses. */
  private CompletableFuture<Void> follow(Values choice, @Nullable InputSettings other) {
    LiveSettings wanted = LiveSettings.of(choice, null);
    if (other != null) {
      // It is for any voice. The demo keeps the scale, which is there to be tried.
      Values any =
          choice.without(
              it -> it.is(Setting.Trait.PERSONAL) && !(other.isDemo() && it.equals(Setting.SCALE)));
      wanted = LiveSettings.of(any, null).on(other);
    }
    CompletableFuture<Void> followed = performance.change(wanted);
    otherInput = other;
    preferences.adopt(choice);
    stage.nameScale(choice.text(Setting.SCALE));
    return followed;
  }

  /** A take may end with its input, when no page is waiting to be told of a failure. */
  private CompletableFuture<?> listWhenSaved(LiveTake take) {
    lastTake = null;
    return take.saved()
        .whenComplete(
            (summary, failure) -> {
              if (failure == null) {
                lastTake = list.entry(take.begun().join().path());
              } else {
                notices.accept(Failures.describe(failure));
              }
              list.changed();
            });
  }
}
