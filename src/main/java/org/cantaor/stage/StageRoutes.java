package org.cantaor.stage;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cantaor.live.Commands;
import org.cantaor.live.Subscribers;
import org.cantaor.settings.Order;
import org.cantaor.text.Failures;
import org.cantaor.text.Json;
import org.cantaor.text.Message;
import org.cantaor.web.Assets;
import org.cantaor.web.Modes;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The stage pages apart from any server. They outlive a performance, and follow the next. */
public final class StageRoutes implements AutoCloseable {
  /** The performer's view. */
  public static final String PAGE = "/stage/index.html";

  /** {@code command} is as in {@code set/scale}. */
  record Given(String command, @Nullable String argument) {
    Given {
      Json.require(command, "command");
    }
  }

  private static final Duration LAST_NOTES_PATIENCE = Duration.ofSeconds(1);

  private final EventLog log = new EventLog();
  private final FeedClients clients = new FeedClients(log);
  public final ControlRoutes controls = new ControlRoutes(() -> feed().key());
  private volatile @Nullable Commands commands;
  private volatile StageFeed feed = new StageFeed(log, controls::settings);

  public Map<String, WebServer.Route> routes() {
    Map<String, WebServer.Route> routes = new HashMap<>(Modes.routes());
    routes.put("GET /audience", request -> Assets.serve(request, "/stage/audience.html"));
    routes.put(
        "GET /api/feed",
        request ->
            clients.serve(request, () -> controls.statusEvent(request.language()), this::show));
    routes.put("POST /api/command", this::serveCommand);
    routes.put("POST /api/controls", controls::serveChange);
    return routes;
  }

  /** Clears the pages, and adds them to the subscribers of a performance that is about to start. */
  public void subscribe(Subscribers subscribers) {
    log.reset();
    StageFeed fresh = new StageFeed(log, controls::settings);
    feed = fresh;
    subscribers.relayed(Message.of("stage.the-stage"), fresh).repeats(fresh::repeated);
  }

  /** The pages follow the show from now on, and may give it commands. */
  public void command(Commands given) {
    commands = given;
  }

  /** It allocates, so it belongs off the audio path. It never waits for a page. */
  StageFeed feed() {
    return feed;
  }

  /** Gives the pages a moment to receive the last notes. */
  @Override
  public void close() {
    clients.finish(LAST_NOTES_PATIENCE);
  }

  private Optional<?> show() {
    return Optional.ofNullable(commands).map(Commands::state);
  }

  private void serveCommand(Request request) throws IOException {
    Given given = request.body(Given.class, ControlRoutes.MAX_BODY_BYTES);
    Commands running = commands;
    if (running == null) {
      throw new Refusal(HTTP_CONFLICT, "stage.nothing-listens");
    }
    Failures.await(running.give(Order.parse(given.command()), given.argument()));
    log.wake();
    request.answerJson(running.state());
  }
}
