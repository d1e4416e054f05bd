package org.cantaor.stage;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.cantaor.patterns.Repeat;
import org.jspecify.annotations.Nullable;

/** The stage page of one performance: the performer's view and the audience's. */
public final class Stage implements AutoCloseable {
  private static final Duration LAST_NOTES_PATIENCE = Duration.ofSeconds(1);

  private final WebServer server;
  private final EventLog log = new EventLog();
  private final Pages pages = new Pages(log);
  private final StageFeed feed = new StageFeed(log, this::scale);
  private volatile @Nullable StageControls controls;

  /**
   * Takes the port, so that a busy one is known before the singing starts.
   *
   * @throws java.net.BindException if the port cannot be had
   */
  public Stage(Address address) throws IOException {
    server = new WebServer(address, "--stage");
  }

  /** It allocates, so it belongs off the audio path. It never waits for a page. */
  public PerformanceListener listener() {
    return feed;
  }

  /** Shows that a phrase has come back. From any thread. */
  public void repeated(Repeat repeat) {
    feed.repeated(repeat);
  }

  public void start(StageControls controls) {
    this.controls = controls;
    ControlDesk desk = new ControlDesk(controls);
    server.start(
        "/stage/index.html",
        Map.of(
            "GET /audience",
            request -> Assets.serve(request, "/stage/audience.html"),
            "GET /api/modes",
            Modes::serve,
            "GET /api/feed",
            request -> pages.serve(request, desk::statusEvent),
            "POST /api/controls",
            desk::serveChange));
  }

  /** What to open in a browser, with the token if one is needed. */
  public String link() {
    return server.link();
  }

  /** Gives the pages a moment to receive the last notes. */
  @Override
  public void close() {
    pages.finish(LAST_NOTES_PATIENCE);
    server.close();
  }

  private Scale scale() {
    StageControls known = controls;
    return known == null ? Scale.CHROMATIC : known.settings().scale();
  }
}
