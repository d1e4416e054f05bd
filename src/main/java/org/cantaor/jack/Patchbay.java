package org.cantaor.jack;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.cantaor.jack.Session.Connection;

/** Remembers our connections, and makes them again as their other ends return after a restart. */
final class Patchbay {
  /** A server that is shutting down disconnects its ports before it says so. */
  private static final int REMEMBERED_LOOKS = 4;

  private final Deque<Set<Connection>> recent = new ArrayDeque<>();
  private final Set<Connection> awaited = new HashSet<>();
  private final Set<Connection> kept = new HashSet<>();

  /** Makes a connection now, and again whenever it is missing. */
  synchronized boolean keep(Session session, Connection connection) {
    kept.add(connection);
    return session.connect(connection);
  }

  /** Gives the connections as they now are. */
  synchronized Set<Connection> refresh(Session session) {
    Set<Connection> now = session.connections();
    for (Connection connection : kept) {
      if (!now.contains(connection)) {
        awaited.add(connection);
      }
    }
    if (awaited.removeIf(session::connect)) {
      now = session.connections();
    }
    recent.addLast(now);
    if (recent.size() > REMEMBERED_LOOKS) {
      recent.removeFirst();
    }
    return now;
  }

  synchronized void serverLost() {
    recent.forEach(awaited::addAll);
    recent.clear();
  }
}
