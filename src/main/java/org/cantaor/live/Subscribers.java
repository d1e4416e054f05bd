package org.cantaor.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.music.PerformanceListener;
import org.cantaor.patterns.Repeat;
import org.cantaor.text.Message;

/** What a front end wants to hear of a performance, beside its ports and its take. */
public final class Subscribers {
  final Map<Message, PerformanceListener> relayed = new LinkedHashMap<>();
  final List<PerformanceListener> direct = new ArrayList<>();
  final List<Consumer<Repeat>> repeats = new ArrayList<>();

  /** On a thread of its own, so it may be slow. Warnings call it by this name. */
  public Subscribers relayed(Message name, PerformanceListener listener) {
    relayed.put(name, listener);
    return this;
  }

  /** On the analysis thread, so it must not allocate, lock or wait. */
  public Subscribers direct(PerformanceListener listener) {
    direct.add(listener);
    return this;
  }

  /** Told of each phrase that repeats an earlier one. */
  public Subscribers repeats(Consumer<Repeat> subscriber) {
    repeats.add(subscriber);
    return this;
  }
}
