package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
  private final int secondsBefore;
  private final Supplier<LiveSettings> settings;
  private final Consumer<Message> notices;
  private @Nullable LiveTake last;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();

  Takes(
      Equipment equipment,
      int secondsBefore,
      Supplier<LiveSettings> settings,
      Consumer<Message> notices) {
    this.equipment = equipment;
    this.secondsBefore = secondsBefore;
    this.settings = settings;
    this.notices = notices;
  }

  synchronized LiveTake start(OpenInput from, Path folder) {
    if (last == null || last.ended()) {
      LiveSettings now = settings.get();
      boolean audio = now.take() == null || now.take().audio();
      TakeRecorder.Setup setup =
          new TakeRecorder.Setup(
              now.midi(),
              audio ? from.input.format() : null,
              () -> settings.get().notes(),
              from.input::isAhead,
              notices);
      last = new LiveTake(from.excerpt(secondsBefore), equipment, folder, setup);
      threads.removeIf(thread -> !thread.isAlive());
      threads.add(last.thread);
    }
    return last;
  }

  /** Before the input starts, so that it has every sample. Null if the disk refuses. */
  @Nullable LiveTake startWhole(OpenInput from, Path folder) {
    try {
      reportAbandoned(folder);
    } catch (IOException e) {
      notices.accept(Message.of("live.takes-unchecked", Failures.describe(e)));
    }
    try {
      LiveTake take = start(from, folder);
      Failures.await(take.begun());
      return take;
    } catch (IOException e) {
      notices.accept(Message.of("live.not-recorded", Failures.describe(e)));
      return null;
    }
  }

  synchronized void requireNone() {
    if (last != null && !last.ended()) {
      throw new Mistake("live.stop-first");
    }
  }

  /** Until each take so far has been saved, or has failed. */
  void awaitAll() {
    threads.forEach(thread -> Threads.join(thread, 0));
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
