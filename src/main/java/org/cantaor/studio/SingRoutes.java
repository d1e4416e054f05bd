package org.cantaor.studio;

import static org.cantaor.studio.Posts.command;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.live.Demo;
import org.cantaor.live.Devices;
import org.cantaor.live.InputStatus;
import org.cantaor.live.LiveTake;
import org.cantaor.live.PortStatus;
import org.cantaor.settings.Field;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Singers;
import org.cantaor.settings.Values;
import org.cantaor.stage.StageRoutes;
import org.cantaor.text.Json;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;
import org.cantaor.web.Download;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** What the Sing view may see and do. */
final class SingRoutes implements Closeable {
  /** As studio/server.js reads it. */
  record Status(
      InputStatus input,
      PortStatus output,
      boolean muted,
      int scale,
      @Nullable Double recordedSeconds,
      boolean saving,
      TakeList.@Nullable Entry lastTake,
      CheckRunner.@Nullable Status check,
      Map<String, String> settings,
      List<String> singers,
      String singer,
      String singersFolder,
      ShowRoutes.Status show) {}

  record Switch(boolean on) {}

  record Changes(Map<String, String> changes) {
    Changes {
      Json.require(changes, "changes");
    }
  }

  record Singer(String name) {
    Singer {
      Json.require(name, "name");
    }
  }

  final Notices notices;
  final TakeList list;
  private final StageRoutes stage = new StageRoutes();
  private final Places places;
  private final Preferences preferences;
  private final Singers singers;
  private final LiveSession session;
  private final CheckRunner check;
  private final ShowRoutes show;
  private final Resumption resumption;

  /** {@code flags} are taken as changes of the settings. */
  SingRoutes(Places places, Map<String, String> flags, Consumer<Message> log) {
    this.places = places;
    notices = new Notices(log);
    list = new TakeList(places.takes(), notices);
    preferences = new Preferences(places.settings(), notices);
    if (!flags.isEmpty()) {
      preferences.adopt(preferences.with(flags));
      preferences.saveSoon();
    }
    singers = new Singers(places.singers());
    session = new LiveSession(preferences, singers, list, stage, notices, log);
    check = new CheckRunner(session, preferences);
    show = new ShowRoutes(places.settings(), session, notices);
    resumption = new Resumption(places.settings(), session, notices);
  }

  void open() {
    resumption.resume();
    session.open();
  }

  void stopTake() throws IOException {
    session.stopTake();
  }

  /** The settings for a dropped recording, which may be of anyone. */
  Values forAnySinger() {
    return preferences
        .current()
        .without(it -> it.scope() != Setting.Scope.NOTES || it.is(Setting.Trait.PERSONAL));
  }

  Status status() {
    Values choice = preferences.current();
    LiveTake take = session.take();
    return new Status(
        session.performance.input(),
        session.performance.port(),
        session.performance.muted(),
        choice.notes().scale().pitchClasses(),
        take == null ? null : take.seconds(),
        take != null && take.ended(),
        session.lastTake(),
        check.status(),
        choice.texts(),
        singers.names(),
        singers.inForce(choice),
        places.singers().toString(),
        show.status());
  }

  /** Those of the stage, which anyone who reaches the server may watch. */
  Map<String, WebServer.Route> stageRoutes() {
    return stage.routes();
  }

  Map<String, WebServer.Route> routes() {
    Map<String, WebServer.Route> routes = new HashMap<>(new CheckUp(session, preferences).routes());
    routes.putAll(show.routes());
    routes.put("GET /api/flags", request -> request.answerJson(Field.all(request.language())));
    routes.put(
        "GET /api/devices",
        request ->
            request.answerJson(Map.of("inputs", Devices.inputs(), "outputs", Devices.ports())));
    routes.put("GET /api/demo.wav", SingRoutes::serveDemo);
    routes.put("POST /api/settings", command(Changes.class, body -> change(body.changes())));
    routes.put("POST /api/record", command(Switch.class, this::record));
    routes.put("POST /api/demo", command(Switch.class, body -> session.playDemo(body.on())));
    routes.put("POST /api/check", command(Switch.class, this::check));
    routes.put(
        "POST /api/mute", command(Switch.class, body -> session.performance.mute(body.on())));
    routes.put("POST /api/panic", command(Switch.class, body -> session.performance.panic()));
    routes.put(
        "POST /api/singers/save",
        command(Singer.class, it -> singers.save(it.name(), session.values())));
    routes.put("POST /api/singers/use", command(Singer.class, this::use));
    routes.put("POST /api/singers/forget", command(Singer.class, it -> singers.forget(it.name())));
    routes.put(
        "POST /api/singers/restore", command(Singer.class, it -> singers.restore(it.name())));
    return routes;
  }

  @Override
  public void close() throws IOException {
    try (stage;
        session;
        resumption) {
      check.cancel();
    }
  }

  private void change(Map<String, String> changes) {
    // A page must not be able to hear any file on this computer.
    String input = changes.get("input");
    if (input != null
        && !input.equals(preferences.current().text(Setting.INPUT))
        && new File(input.strip()).isFile()) {
      throw new Mistake("studio.input-is-file");
    }
    session.change(changes);
  }

  private void record(Switch recording) throws IOException {
    if (recording.on()) {
      check.requireIdle();
      session.startTake();
    } else {
      session.stopTake();
    }
  }

  private void check(Switch checking) {
    if (checking.on()) {
      check.start();
    } else {
      check.cancel();
    }
  }

  private void use(Singer singer) throws IOException {
    session.change(singers.changesFor(singer.name(), preferences.current()));
  }

  private static void serveDemo(Request request) throws IOException {
    byte[] wav = Demo.wav();
    Download.serve(
        request,
        "audio/wav",
        wav.length,
        (at, length) -> Arrays.copyOfRange(wav, (int) at, (int) at + length));
  }
}
