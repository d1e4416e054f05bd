package org.cantaor.studio;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cantaor.control.RemoteControl;
import org.cantaor.live.Commands;
import org.cantaor.live.Excerpt;
import org.cantaor.live.Host;
import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveObserver;
import org.cantaor.live.LiveSettings;
import org.cantaor.live.LiveTake;
import org.cantaor.live.Performance;
import org.cantaor.live.Subscribers;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Singers;
import org.cantaor.settings.Values;
import org.cantaor.stage.StageRoutes;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * Joins the running performance to the studio's settings, pages and list of takes. Its methods wait
 * for their own result, but never under the lock. A refusal is an {@link IllegalArgumentException}
 * with a line for the user.
 */
final class LiveSession implements LiveObserver, Host, AutoCloseable {
  /** A take, until {@code listed} completes. */
  record Recording(LiveTake take, CompletableFuture<?> listed) {}

  final Performance performance;
  final Commands commands;
  final RemoteControl remote;
  private final Preferences preferences;
  private final Singers singers;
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
      Singers singers,
      TakeList list,
      StageRoutes stage,
      Notices notices,
      Consumer<Message> terminal) {
    this.preferences = preferences;
    this.list = list;
    this.stage = stage;
    this.notices = notices;
    this.terminal = terminal;

    this.singers = singers;
    performance = Performance.lasting(LiveSettings.of(preferences.current(), list.folder()), this);
    commands = new Commands(performance, this, notices);
    remote = new RemoteControl(performance, commands);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The page shows the devices opening.
  void open() {
    stage.controls.nameScale(preferences.current().text(Setting.SCALE));
    stage.controls.rememberWith(this::change);
    stage.command(commands);
    performance.obey(remote);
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

  @Override
  public Values values() {
    return preferences.current();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The page shows the devices opening.
  public void apply(
      Map<String, String> changes, Function<LiveSettings, CompletableFuture<Void>> how) {
    synchronized (this) {
      follow(preferences.with(changes), otherInput, how);
    }
    preferences.saveSoon();
  }

  @Override
  public Singers singers() {
    return singers;
  }

  @Override
  public synchronized void requireMayRecord() {
    if (otherInput != null && !playsDemo()) {
      throw new Mistake("studio.check.running");
    }
  }

  void startTake() throws IOException {
    Failures.await(performance.startTake(list.folder()).begun());
    list.changed();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A failure is told when it would be saved.
  public void takeBegan(LiveTake take) {
    recording = new Recording(take, listWhenSaved(take));
    take.begun().thenRun(list::changed);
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
    commands.close();
    performance.stop();
    preferences.saveIfDue();
    if (last != null) {
      Failures.await(last.listed());
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the usual input.
  public synchronized void changed(State state) {
    stage.controls.attach(state == State.LISTENING ? performance : null);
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
    return follow(choice, other, performance::change);
  }

  private CompletableFuture<Void> follow(
      Values choice,
      @Nullable InputSettings other,
      Function<LiveSettings, CompletableFuture<Void>> how) {
    LiveSettings wanted = LiveSettings.of(choice, list.folder());
    if (other != null) {
      // It is for any voice. The demo keeps the scale, which is there to be tried.
      Values any =
          choice.without(
              it -> it.is(Setting.Trait.PERSONAL) && !(other.isDemo() && it.equals(Setting.SCALE)));
      wanted = LiveSettings.of(any, list.folder()).on(other);
    }
    CompletableFuture<Void> followed = how.apply(wanted);
    otherInput = other;
    preferences.adopt(choice);
    stage.controls.nameScale(choice.text(Setting.SCALE));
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
