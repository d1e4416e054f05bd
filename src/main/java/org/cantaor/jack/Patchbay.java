package org.cantaor.jack;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Remembers our connections, and makes them again when their other ends return: a replugged
 * microphone, a restarted synth, or all of them after a restart of the server. One that the user
 * undoes stays undone.
 *
 * @param <C> a connection, known by the name of its other end
 */
public final class Patchbay<C> {
  /** The ports of a running server. */
  public interface Graph<C> {
    Set<C> connections();

    /** Whether the other end is there. */
    boolean exists(C connection);

    boolean connect(C connection);
  }

  /** A program or server that is leaving disconnects its ports a moment before they go. */
  private static final int LOOKS_TO_LEAVE = 10;

  /** Some programs come under a new name each time, and never return. */
  private static final int MAX_AWAITED = 256;

  private final Set<C> kept = new HashSet<>();
  private final Set<C> made = new HashSet<>();
  private final Map<C, Long> undoneAtLook = new HashMap<>();
  private final Set<C> awaited = new LinkedHashSet<>();
  private Set<C> seen = Set.of();
  private long looks;

  /** Makes a connection, which the user may undo. */
  public synchronized boolean connect(Graph<C> graph, C connection) {
    if (!graph.connect(connection)) {
      return false;
    }
    made.add(connection);
    return true;
  }

  /** Makes a connection now, and again whenever it is missing. */
  public synchronized boolean keep(Graph<C> graph, C connection) {
    kept.add(connection);
    return connect(graph, connection);
  }

  /** To be called several times a second. Gives the connections that are new since the last. */
  public synchronized Set<C> refresh(Graph<C> graph) {
    looks++;
    Set<C> now = graph.connections();
    made.forEach(connection -> undoneAtLook.put(connection, looks));
    undoneAtLook.keySet().removeAll(now);
    undoneAtLook.keySet().stream().filter(undone -> !graph.exists(undone)).forEach(awaited::add);
    undoneAtLook.keySet().removeAll(awaited);
    undoneAtLook.values().removeIf(look -> looks - look >= LOOKS_TO_LEAVE);
    while (awaited.size() > MAX_AWAITED) {
      awaited.remove(awaited.iterator().next());
    }
    made.clear();
    made.addAll(now);
    awaited.addAll(kept);
    awaited.removeIf(connection -> now.contains(connection) || connect(graph, connection));

    Set<C> gained = new HashSet<>(now);
    gained.removeAll(seen);
    seen = now;
    return gained;
  }

  public synchronized Set<C> connected() {
    return Set.copyOf(made);
  }

  /** Those that are made, and those whose other end is awaited. */
  public synchronized Set<C> remembered() {
    Set<C> all = new HashSet<>(made);
    all.addAll(awaited);
    all.addAll(undoneAtLook.keySet());
    return all;
  }

  /** Makes a connection as soon as its other end is there. */
  public synchronized void expect(C connection) {
    awaited.add(connection);
  }

  /** For a port of ours that is no more. */
  synchronized void forget(Predicate<C> gone) {
    List.of(made, awaited, undoneAtLook.keySet()).forEach(known -> known.removeIf(gone));
  }

  /** The other end has gone, and will be connected when it is back. */
  public synchronized boolean awaits(C connection) {
    return awaited.contains(connection);
  }

  /** Whether all that {@link #keep} was given are connected. */
  public synchronized boolean hasAllKept() {
    return made.containsAll(kept);
  }

  synchronized void serverLost() {
    awaited.addAll(made);
    awaited.addAll(undoneAtLook.keySet());
    made.clear();
    undoneAtLook.clear();
    seen = Set.of();
  }
}
