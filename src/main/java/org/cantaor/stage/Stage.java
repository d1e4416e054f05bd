package org.cantaor.stage;

import java.io.IOException;
import org.cantaor.live.LiveControls;
import org.cantaor.web.Address;
import org.cantaor.web.WebServer;

/** The stage pages of one performance, on a server of their own. */
public final class Stage implements AutoCloseable {
  public final StageRoutes routes = new StageRoutes();
  private final WebServer server;

  /**
   * Takes the port, so that a busy one is known before the singing starts.
   *
   * @throws java.net.BindException if the port cannot be had
   */
  public Stage(Address address) throws IOException {
    server = new WebServer(address, "--stage");
  }

  public void start(LiveControls controls) {
    routes.controls.attach(controls);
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
