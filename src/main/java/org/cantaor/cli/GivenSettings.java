package org.cantaor.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cantaor.live.Host;
import org.cantaor.live.LiveSettings;
import org.cantaor.settings.SetList;
import org.cantaor.settings.Singers;
import org.cantaor.settings.Values;
import org.cantaor.studio.Places;
import org.cantaor.text.Mistake;

/** The settings of {@code live}: its flags, and what commands have changed since. */
final class GivenSettings implements Host {
  private final Singers singers = new Singers(Places.usual().singers());
  private final Function<Values, LiveSettings> meaning;
  private final Consumer<Values> watcher;
  private volatile Values values;

  GivenSettings(Values values, Function<Values, LiveSettings> meaning, Consumer<Values> watcher) {
    this.values = values;
    this.meaning = meaning;
    this.watcher = watcher;
  }

  /** Before the performance is made. It refuses a set list with a singer who is not there. */
  void openWith(SetList list) throws IOException {
    for (SetList.Song song : list.songs()) {
      if (!song.singer().isEmpty() && !singers.names().contains(song.singer())) {
        throw new Mistake("studio.no-such-singer", song.singer(), Places.usual().singers());
      }
    }
    SetList.Song first = list.song(1);
    if (!first.singer().isEmpty()) {
      values = values.with(singers.changesFor(first.singer(), values));
    }
    values = values.with(first.settings());
  }

  LiveSettings live() {
    return meaning.apply(values);
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  @SuppressWarnings({
    "FutureReturnValueIgnored",
    "ReturnValueIgnored"
  }) // Devices tell their own failures.
  public synchronized void apply(
      Map<String, String> changes, Function<LiveSettings, CompletableFuture<Void>> how) {
    Values changed = values.with(changes);
    how.apply(meaning.apply(changed));
    values = changed;
    watcher.accept(changed);
  }

  @Override
  public Singers singers() {
    return singers;
  }
}
