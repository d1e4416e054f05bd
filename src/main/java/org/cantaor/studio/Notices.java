package org.cantaor.studio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.cantaor.text.Message;

/** The last lines for the user, which each page shows once, and the terminal too. */
final class Notices implements Consumer<Message> {
  /** The numbers are times, so that they go on rising for a page that outlasts a restart. */
  record Notice(long number, Message text) {}

  private static final int KEPT = 5;
  private static final long NEWS_MILLIS = 300_000;

  private final Consumer<Message> terminal;
  private final Deque<Notice> recent = new ArrayDeque<>();
  private long number;

  Notices(Consumer<Message> terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(Message line) {
    add(line);
    terminal.accept(line);
  }

  synchronized List<Notice> recent() {
    long oldest = System.currentTimeMillis() - NEWS_MILLIS;
    return recent.stream().filter(notice -> notice.number() > oldest).toList();
  }

  private synchronized void add(Message line) {
    if (recent.size() == KEPT) {
      recent.removeFirst();
    }
    number = Math.max(number + 1, System.currentTimeMillis());
    recent.addLast(new Notice(number, line));
  }
}
