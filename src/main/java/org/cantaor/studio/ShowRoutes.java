package org.cantaor.studio;

import static org.cantaor.studio.Posts.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.live.Commands;
import org.cantaor.live.ControlStatus;
import org.cantaor.live.Devices;
import org.cantaor.settings.Order;
import org.cantaor.settings.Preset;
import org.cantaor.settings.SetList;
import org.cantaor.take.PatientMove;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** What the studio's Show sheet may see and do, beside the stage's commands. */
final class ShowRoutes {
  private static final int MAX_LIST_BYTES = 256 * 1024;

  /**
   * As studio/server.js reads it. {@code learning} is the command that awaits a pedal, or empty.
   */
  record Status(
      Commands.State state, List<SetList.Song> songs, ControlStatus control, String learning) {}

  /** Without a command, it gives up. */
  record Lesson(@Nullable String command) {}

  record Offered(String key, Message name, Message help, Map<String, String> settings) {}

  private final Path file;
  private final LiveSession session;
  private boolean unreadable;

  ShowRoutes(Path settings, LiveSession session, Consumer<Message> notices) {
    file = settings.resolve("studio.setlist");
    this.session = session;
    try {
      session.commands.useSetList(Files.exists(file) ? SetList.read(file) : SetList.NONE, 0);
    } catch (IOException | IllegalArgumentException e) {
      unreadable = true;
      notices.accept(Message.of("studio.no-set-list", Failures.describeRefusal(e)));
    }
  }

  Status status() {
    return new Status(
        session.commands.state(),
        session.commands.setList().songs(),
        session.performance.control(),
        session.remote.pedals.learning().map(Order::toString).orElse(""));
  }

  Map<String, WebServer.Route> routes() {
    return Map.of(
        "GET /api/presets",
        request -> request.answerJson(presets()),
        "GET /api/midi-inputs",
        request -> request.answerJson(Devices.midiInputs()),
        "POST /api/set-list",
        this::saveSetList,
        "POST /api/learn",
        command(Lesson.class, lesson -> learn(lesson.command())));
  }

  private static List<Offered> presets() {
    return Preset.ALL.stream()
        .map(it -> new Offered(it.key(), it.word("name"), it.word("help"), it.settings()))
        .toList();
  }

  private synchronized void saveSetList(Request request) throws IOException {
    SetList list = request.body(SetList.class, MAX_LIST_BYTES);
    if (unreadable) {
      PatientMove.move(
          file,
          file.resolveSibling(file.getFileName() + ".old"),
          StandardCopyOption.REPLACE_EXISTING);
      unreadable = false;
    }
    list.write(file);
    Commands.State now = session.commands.state();
    List<String> names = list.songs().stream().map(SetList.Song::name).toList();
    // The song that is on stays on, wherever it has been moved to.
    boolean moved = !list.song(now.song()).name().equals(now.songName());
    int number =
        moved && names.contains(now.songName()) ? names.indexOf(now.songName()) + 1 : now.song();
    session.commands.useSetList(
        list, now.songName().isEmpty() && number > names.size() ? 0 : number);
    request.answerJson(Map.of());
  }

  private void learn(@Nullable String command) {
    Order order = command == null ? null : Order.parse(command);
    if (order != null && session.performance.show().control().isEmpty()) {
      throw new Mistake("studio.no-midi-input");
    }
    session.remote.pedals.learn(order);
  }
}
