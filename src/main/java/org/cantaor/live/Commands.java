package org.cantaor.live;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.cantaor.ring.Threads;
import org.cantaor.settings.Command;
import org.cantaor.settings.Order;
import org.cantaor.settings.Preset;
import org.cantaor.settings.SetList;
import org.cantaor.settings.SetList.Song;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Singers;
import org.cantaor.settings.Type;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for the commands of pages, pedals and OSC. Mute, blackout, panic and tap act at
 * once. The others wait their turn in one queue, which no device holds up.
 */
public final class Commands implements AutoCloseable {
  /**
   * As stage/feed.js reads it.
   *
   * @param song counted from 1. It is 0 before the first
   */
  public record State(
      boolean muted,
      boolean blackout,
      boolean recording,
      int song,
      String songName,
      String look,
      String colours) {}

  private static final int MOST_WAITING = 256;
  private static final long BETWEEN_REFUSALS_NANOS = 1_000_000_000;

  private final Performance performance;
  private final Host host;
  private final Consumer<Message> notices;
  private final ThreadPoolExecutor queue =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MOST_WAITING),
          work -> Threads.daemon("commands", work));
  private final AtomicLong refusedNanos =
      new AtomicLong(System.nanoTime() - BETWEEN_REFUSALS_NANOS);
  private volatile SetList list = SetList.NONE;
  private volatile int song;

  public Commands(Performance performance, Host host, Consumer<Message> notices) {
    this.performance = performance;
    this.host = host;
    this.notices = notices;
  }

  /** Completes when it has been done, or fails with a message for the user. */
  public CompletableFuture<Void> give(Order order, @Nullable String argument) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    Runnable work = () -> attempt(order, argument, done);
    try {
      switch (order.command()) {
        case MUTE, BLACKOUT, PANIC, TAP -> work.run();
        default -> queue.execute(work);
      }
    } catch (RejectedExecutionException full) {
      done.completeExceptionally(new Mistake("live.too-many-commands"));
    }
    return done;
  }

  /** For a pedal or a desk, which cannot be answered: a refusal becomes a notice. */
  @SuppressWarnings("FutureReturnValueIgnored") // It ends in the notice.
  public void tell(Order order, @Nullable String argument) {
    give(order, argument).exceptionally(failure -> report(order, failure));
  }

  public State state() {
    ShowSettings show = performance.show();
    int number = song;
    return new State(
        performance.muted(),
        performance.dark(),
        performance.recording(),
        number,
        list.song(number).name(),
        show.look(),
        show.colours());
  }

  public SetList setList() {
    return list;
  }

  /** It is at that song, whose settings are in force already. */
  public void useSetList(SetList songs, int number) {
    list = songs;
    song = number;
    performance.nameTakes(songs.song(number).name());
  }

  @Override
  public void close() {
    queue.shutdownNow();
  }

  private void obey(Order order, @Nullable String argument) throws IOException {
    if (order.kind() == Command.Kind.PRESS && !Arguments.isOn(argument, true)) {
      return;
    }
    String name = order.target().isEmpty() ? argument : order.target();
    switch (order.command()) {
      case MUTE -> performance.mute(Arguments.isOn(argument, !performance.muted()));
      case BLACKOUT -> performance.blackout(Arguments.isOn(argument, !performance.dark()));
      case RECORD -> record(Arguments.isOn(argument, !performance.recording()));
      case PANIC -> performance.panic();
      case TAP -> performance.tap();
      case NEXT_SONG -> goTo(song + 1);
      case SONG -> goTo(1 + chosen(name, list.songs().stream().map(Song::name).toList(), song - 1));
      case LOOK -> set(Setting.LOOK, Setting.LOOKS.get(chosen(name, Setting.LOOKS, lookInForce())));
      case PRESET -> host.apply(preset(name).settings(), performance::change);
      case SINGER -> host.apply(singer(name), performance::changeSinger);
      case SET -> set(order.setting(), value(order.setting(), argument));
    }
  }

  private void record(boolean wanted) {
    if (wanted) {
      host.requireMayRecord();
    }
    performance.record(wanted);
  }

  private void goTo(int number) {
    Song next = list.song(number);
    Map<String, String> changes = new HashMap<>();
    if (!list.song(song).scale().isEmpty()) {
      changes.put(Setting.SCALE.key(), ""); // It would bend the next song's notes.
    }
    try {
      changes.putAll(next.singer().isEmpty() ? Map.of() : singer(next.singer()));
    } catch (IOException | IllegalArgumentException e) {
      notices.accept(Message.of("live.song-without-singer", Failures.describeRefusal(e)));
    }
    changes.putAll(next.settings());
    host.apply(changes, settings -> performance.nextSong(settings, next.name()));
    song = number;
  }

  private void set(Setting<?> setting, String value) {
    host.apply(Map.of(setting.key(), value), performance::change);
  }

  private String value(Setting<?> setting, @Nullable String argument) {
    if (setting.type().kind() == Type.Kind.SWITCH) {
      return Arguments.isOn(argument, !host.values().text(setting).equals("true")) ? "true" : "";
    }
    return Objects.requireNonNullElse(argument, "");
  }

  private int lookInForce() {
    return Math.max(0, Setting.LOOKS.indexOf(performance.show().look()));
  }

  private Preset preset(@Nullable String name) {
    List<List<String>> names =
        Preset.ALL.stream()
            .map(it -> List.of(it.key(), it.word("name").in("en"), it.word("name").in("es")))
            .toList();
    int present = Preset.ALL.stream().map(it -> it.isInForce(host.values())).toList().indexOf(true);
    return Preset.ALL.get(Arguments.chosen(name, names, present));
  }

  private Map<String, String> singer(@Nullable String name) throws IOException {
    Singers singers = host.singers();
    List<String> all = singers.names();
    int index = chosen(name, all, all.indexOf(singers.inForce(host.values())));
    return singers.changesFor(all.get(index), host.values());
  }

  private static int chosen(@Nullable String name, List<String> names, int present) {
    return Arguments.chosen(name, names.stream().map(List::of).toList(), present);
  }

  private void attempt(Order order, @Nullable String argument, CompletableFuture<Void> done) {
    try {
      obey(order, argument);
      done.complete(null);
    } catch (IOException | RuntimeException e) {
      done.completeExceptionally(e);
    }
  }

  /** A fader may be refused a hundred times a second. */
  private @Nullable Void report(Order order, Throwable failure) {
    long last = refusedNanos.get();
    long now = System.nanoTime();
    if (now - last >= BETWEEN_REFUSALS_NANOS && refusedNanos.compareAndSet(last, now)) {
      notices.accept(Message.of("live.command-refused", order, Failures.describeRefusal(failure)));
    }
    return null;
  }
}
