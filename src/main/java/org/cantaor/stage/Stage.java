package org.cantaor.stage;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.live.Commands;
import org.cantaor.live.LiveControls;
import org.cantaor.live.Subscribers;
import org.cantaor.music.PerformanceListener;
import org.cantaor.patterns.Repeat;
import org.cantaor.web.Address;
import org.cantaor.web.WebServer;

/** The stage pages of one performance, on a server of their own. */
public final class Stage implements AutoCloseable {
  private final WebServer server;
  private final StageRoutes routes = new StageRoutes();

  /**
   * Takes the port, so that a busy one is known before the singing starts.
   *
   * @throws java.net.BindException if the port cannot be had
   */
  public Stage(Address address) throws IOException {
    server = new WebServer(address, "--stage");
  }

  /** Before the performance starts. */
  public void subscribe(Subscribers subscribers) {
    routes.subscribe(subscribers);
  }

  /** See {@link StageRoutes#nameScale}. */
  public void nameScale(String text) {
    routes.nameScale(text);
  }

  /** It allocates, so it belongs off the audio path. It never waits for a page. */
  public PerformanceListener listener() {
    return routes.feed();
  }

  /** Shows that a phrase has come back. From any thread. */
  public void repeated(Repeat repeat) {
    routes.feed().repeated(repeat);
  }

  /** See {@link StageRoutes#command} and {@link StageRoutes#rememberWith}. */
  public void command(Commands commands, Consumer<Map<String, String>> memory) {
    routes.command(commands);
    routes.rememberWith(memory);
  }

  public void start(LiveControls controls) {
    routes.control(controls);
    server.start(StageRoutes.PAGE, routes.routes());
  }

  /** What to open in a browser, with the token if one is needed. */
  public String link() {
    return server.link();
  }

  @Override
  public void close() {
    routes.close();
    server.close();
  }
}
