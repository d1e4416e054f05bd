package org.cantaor.stage;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cantaor.text.Json;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;

/** The open stage pages. Each reads the log on a thread of its own, as server-sent events. */
final class FeedClients {
  static final int MAX_PAGES = 32;

  private static final Duration STATUS_INTERVAL = Duration.ofMillis(250);
  private static final Duration STALLED_AFTER = Duration.ofSeconds(10);

  private static final class Page {
    private final Thread thread = Thread.currentThread();
    private volatile long lastSentNanos = System.nanoTime();
  }

  private final EventLog log;
  private final Semaphore seats = new Semaphore(MAX_PAGES);
  private final Set<Page> open = ConcurrentHashMap.newKeySet();

  FeedClients(EventLog log) {
    this.log = log;
  }

  /** Returns when the page or the log has closed. {@code show} is sent whenever it changes. */
  void serve(Request request, Supplier<String> statusEvent, Supplier<Optional<?>> show)
      throws IOException {
    dropStalled();
    if (!seats.tryAcquire()) {
      throw new Refusal(HTTP_UNAVAILABLE, "stage.too-many-pages", MAX_PAGES);
    }
    Page page = new Page();
    open.add(page);
    try {
      OutputStream out = request.beginAnswer(HTTP_OK, "text/event-stream", Request.UNKNOWN_LENGTH);
      stream(page, out, statusEvent, show);
    } catch (InterruptedException dropped) {
      Thread.currentThread().interrupt();
    } finally {
      open.remove(page);
      seats.release();
    }
  }

  /** Closes the log and gives the pages so long to receive the rest of it. */
  void finish(Duration patience) {
    log.close();
    try {
      if (seats.tryAcquire(MAX_PAGES, patience.toMillis(), TimeUnit.MILLISECONDS)) {
        seats.release(MAX_PAGES);
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  private void stream(
      Page page, OutputStream out, Supplier<String> statusEvent, Supplier<Optional<?>> show)
      throws IOException, InterruptedException {
    long next = EventLog.NEW_READER;
    long statusDueNanos = System.nanoTime();
    Optional<?> shown = Optional.empty();
    boolean last;
    do {
      last = log.closed();
      EventLog.Batch batch = log.read(next, STATUS_INTERVAL.toMillis());
      next = batch.next();
      List<String> events = new ArrayList<>(batch.events());
      if (System.nanoTime() - statusDueNanos >= 0) {
        events.add(statusEvent.get());
        statusDueNanos = System.nanoTime() + STATUS_INTERVAL.toNanos();
      }
      Optional<?> now = show.get();
      if (now.isPresent() && !now.equals(shown)) {
        shown = now;
        events.add(Json.write(List.of("show", now.get())));
      }
      out.write(("data: [" + String.join(",", events) + "]\n\n").getBytes(UTF_8));
      out.flush();
      page.lastSentNanos = System.nanoTime();
    } while (!last);
  }

  /** Interrupting a blocked write closes its socket, which frees the seat. */
  private void dropStalled() {
    for (Page page : open) {
      if (System.nanoTime() - page.lastSentNanos > STALLED_AFTER.toNanos()) {
        page.thread.interrupt();
      }
    }
  }
}
