package org.cantaor.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The recent events of a performance, as JSON, in constant memory. Readers copy what they need and
 * write to their page outside the lock, so the writer never waits for a page.
 */
final class EventLog {
  /** Events for one page, and where it will read next. */
  record Batch(List<String> events, long next) {}

  /** Where a page that has seen nothing reads. */
  static final long NEW_READER = -1;

  /** Two events a frame make this 40 s. */
  static final int RECENT_EVENTS = 8192;

  static final int LASTING_EVENTS = 4096;

  private static final String RESET = "[\"reset\"]";

  private final String[] recent = new String[RECENT_EVENTS];
  private final Deque<String> lasting = new ArrayDeque<>();
  private long start;
  private long end;
  private long wakeups;
  private boolean closed;

  /** Adds an event, which waits for the next {@link #wake}. */
  synchronized void add(String event) {
    recent[(int) (end++ % RECENT_EVENTS)] = event;
  }

  /** Adds an event that a late page gets even when it is no longer recent, and maybe twice. */
  synchronized void addLasting(String event) {
    if (lasting.size() == LASTING_EVENTS) {
      lasting.removeFirst();
    }
    lasting.addLast(event);
    add(event);
  }

  /** Forgets the performance, and has every page do so. */
  synchronized void reset() {
    lasting.clear();
    start = end;
    add(RESET);
    wake();
  }

  synchronized void wake() {
    wakeups++;
    notifyAll();
  }

  synchronized void close() {
    closed = true;
    wake();
  }

  synchronized boolean closed() {
    return closed;
  }

  /** Waits so long for news. A reader that is new or fell behind starts again from a reset. */
  synchronized Batch read(long from, long timeoutMillis) throws InterruptedException {
    long seenWakeups = wakeups;
    long deadlineNanos = System.nanoTime() + timeoutMillis * 1_000_000;
    while (from == end && wakeups == seenWakeups && !closed) {
      long leftMillis = (deadlineNanos - System.nanoTime()) / 1_000_000;
      if (leftMillis <= 0) {
        break;
      }
      wait(leftMillis);
    }
    long oldest = Math.max(start, end - RECENT_EVENTS);
    List<String> events = new ArrayList<>();
    if (from < oldest) {
      events.add(RESET);
      events.addAll(lasting);
    }
    for (long at = Math.max(from, oldest); at < end; at++) {
      events.add(recent[(int) (at % RECENT_EVENTS)]);
    }
    return new Batch(events, end);
  }
}
