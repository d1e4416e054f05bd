package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.notes.NoteSettings;
import org.cantaor.ring.Threads;
import org.cantaor.take.Recovery;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeRecorder;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;
import org.jspecify.annotations.Nullable;

/** A performance's takes: one runs at a time, while earlier ones may still be being saved. */
final class Takes {
  private final Equipment equipment;
  private final Supplier<LiveSettings> settings;
  private final LiveObserver observer;
  private final Consumer<Message> notices;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private volatile @Nullable LiveTake last;

  /** Those of the last take's song, once the next has begun. */
  private AtomicReference<@Nullable NoteSettings> kept = new AtomicReference<>();

  /** Of those that are to come. */
  volatile String name = "";

  Takes(Equipment equipment, Supplier<LiveSettings> settings, LiveObserver observer) {
    this.equipment = equipment;
    this.settings = settings;
    this.observer = observer;
    notices = observer::outputNotice;
  }

  /** The one that is running, or else a new one in the settings' folder. */
  LiveTake start(OpenInput from, double secondsAgo) {
    return start(from, secondsAgo, folder());
  }

  synchronized LiveTake start(OpenInput from, double secondsAgo, Path folder) {
    LiveTake known = last;
    return known == null || known.ended() ? begin(from, from.excerpt(secondsAgo), folder) : known;
  }

  /** Ends the one that is running, and after {@code change} begins the next on the very frame. */
  synchronized void next(OpenInput from, Runnable change) {
    LiveTake ending = last;
    if (ending == null || ending.ended()) {
      change.run();
      return;
    }
    long frame = from.backlog.nextHopsFrame();
    Excerpt rest = from.excerptFrom(frame);
    kept.set(settings.get().notes());
    ending.excerpt.endAt(frame);
    change.run();
    begin(from, rest, ending.takes);
  }

  synchronized void end() {
    LiveTake known = last;
    if (known != null) {
      known.end();
    }
  }

  /** Safe on the audio path. */
  boolean isRunning() {
    LiveTake known = last;
    return known != null && !known.ended();
  }

  /** Once it has begun or failed. Null if the disk refused it. */
  @Nullable LiveTake lastBegun() {
    LiveTake known = last;
    return known == null || known.begun().isCompletedExceptionally() ? null : known;
  }

  /** Before the input starts, so that it has every sample. */
  void startWhole(OpenInput from, Path folder) {
    try {
      reportAbandoned(folder);
    } catch (IOException e) {
      notices.accept(Message.of("live.takes-unchecked", Failures.describe(e)));
    }
    try {
      Failures.await(start(from, 0, folder).begun());
    } catch (IOException e) {
      notices.accept(Message.of("live.not-recorded", Failures.describe(e)));
    }
  }

  synchronized void requireNone() {
    if (isRunning()) {
      throw new Mistake("live.stop-first");
    }
  }

  /** Until each take so far has been saved, or has failed. */
  void awaitAll() {
    threads.forEach(thread -> Threads.join(thread, 0));
  }

  private Path folder() {
    TakeSettings take = settings.get().take();
    return take == null ? Path.of(TakeSettings.USUAL_FOLDER) : take.folder();
  }

  private LiveTake begin(OpenInput from, Excerpt excerpt, Path folder) {
    LiveSettings now = settings.get();
    boolean audio = now.take() == null || now.take().audio();
    AtomicReference<@Nullable NoteSettings> own = new AtomicReference<>();
    kept = own;
    TakeRecorder.Setup setup =
        new TakeRecorder.Setup(
            now.midi(),
            audio ? from.input.format() : null,
            () -> Objects.requireNonNullElse(own.get(), settings.get().notes()),
            from.input::isAhead,
            notices);
    LiveTake take = new LiveTake(excerpt, equipment, folder, name, setup);
    threads.removeIf(thread -> !thread.isAlive());
    threads.add(take.thread);
    observer.takeBegan(take);
    last = take;
    return take;
  }

  private void reportAbandoned(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    int count = 0;
    for (TakeFolder unfinished : Recovery.unfinished(folder)) {
      count += Recovery.isAbandoned(unfinished) ? 1 : 0;
    }
    if (count > 0) {
      notices.accept(
          Message.of(count == 1 ? "live.unfinished.one" : "live.unfinished.other", count, folder));
    }
  }
}
