package org.cantaor.studio;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cantaor.live.LiveObserver;
import org.cantaor.live.LiveSettings;
import org.cantaor.live.Outlet;
import org.cantaor.live.Subscribers;
import org.cantaor.live.TapedPerformance;
import org.cantaor.stage.StageRoutes;

/** An open input, whose notes go to the outlet and the pages. */
record Listening(LiveSettings settings, TapedPerformance performance, InputHealth health) {
  /** As studio/server.js reads it. */
  record Status(State state, String name, String problem, boolean silent, boolean clipping) {
    static final Status OPENING = new Status(State.OPENING, "", "", false, false);

    static Status missing(String problem) {
      return new Status(State.MISSING, "", problem, false, false);
    }
  }

  enum State {
    OPENING,
    LISTENING,
    STALLED,
    MISSING,
    DEMO
  }

  /**
   * @param terminal gets the notices, whose news the page shows in its own words
   */
  static Listening start(
      LiveSettings settings,
      Outlet outlet,
      StageRoutes stage,
      Consumer<String> terminal,
      Consumer<String> warnings)
      throws IOException {
    AtomicReference<InputHealth> health = new AtomicReference<>();
    Subscribers subscribers = new Subscribers();
    outlet.subscribe(subscribers);
    stage.subscribe(subscribers);
    subscribers.audio(
        format -> {
          InputHealth made = new InputHealth(format);
          health.set(made);
          return made;
        });
    LiveObserver observer =
        new LiveObserver() {
          @Override
          public void changed(LiveObserver.State state) {
            if (state == LiveObserver.State.STALLED) {
              outlet.panic();
            }
          }

          @Override
          public void notice(String line) {
            terminal.accept(line);
          }

          @Override
          public void warning(String line) {
            warnings.accept(line);
          }
        };
    TapedPerformance performance = TapedPerformance.start(settings, subscribers, observer);
    return new Listening(settings, performance, Objects.requireNonNull(health.get()));
  }

  Status status() {
    String name = performance.controls().routing().input();
    if (settings.input().isDemo()) {
      return new Status(State.DEMO, name, "", false, false);
    }
    State state = performance.controls().stalled() ? State.STALLED : State.LISTENING;
    return new Status(state, name, "", health.silent(), health.clipping());
  }
}
