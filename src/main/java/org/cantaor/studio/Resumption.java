package org.cantaor.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.cantaor.live.Commands;
import org.cantaor.live.InputStatus;
import org.cantaor.ring.Threads;
import org.cantaor.settings.Command;
import org.cantaor.settings.Order;
import org.cantaor.take.WholeFile;
import org.cantaor.text.Failures;
import org.cantaor.text.Json;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;

/**
 * Writes down how the studio stands whenever that changes, and deletes it at a proper end. So a
 * studio that finds the file has crashed, and takes up where it was.
 */
final class Resumption implements AutoCloseable {
  private static final int VERSION = 1;
  private static final long LOOK_MILLIS = 50;

  /** A microphone that turns up later than this does not start a take by itself. */
  private static final long PATIENCE_MILLIS = 600_000;

  /** {@code connections} are {@link Performance#connections}. */
  record Standing(
      int version,
      boolean muted,
      boolean blackout,
      boolean recording,
      int song,
      List<String> connections) {
    Standing {
      Json.require(connections, "connections");
      connections.forEach(connection -> Json.require(connection, "connections"));
    }
  }

  private final Path file;
  private final LiveSession session;
  private final Consumer<Message> notices;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread thread = Threads.daemon("resumption", this::keep);
  private boolean owesTake;
  private boolean warned;

  Resumption(Path settings, LiveSession session, Consumer<Message> notices) {
    file = settings.resolve("running.json");
    this.session = session;
    this.notices = notices;
  }

  /** Before the performance begins, so that a muted studio sends no note. */
  void resume() {
    try {
      if (Files.exists(file)) {
        resume(Json.read(Files.readString(file), Standing.class));
      }
    } catch (IOException | IllegalArgumentException e) {
      notices.accept(Message.of("studio.not-resumed", file, Failures.reason(e)));
    }
    thread.start();
  }

  @Override
  public void close() throws IOException {
    ended.countDown();
    Threads.join(thread, 0);
    if (Files.exists(file)) {
      Files.delete(file);
    }
  }

  private void resume(Standing was) {
    if (was.version() != VERSION) {
      throw new Mistake("studio.other-version", was.version());
    }
    session.performance.mute(was.muted());
    session.performance.blackout(was.blackout());
    session.performance.reconnect(was.connections());
    session.commands.useSetList(session.commands.setList(), Math.max(0, was.song()));
    owesTake = was.recording();
    notices.accept(Message.of(owesTake ? "studio.resumed-recording" : "studio.resumed"));
  }

  private void keep() {
    Standing written = null;
    for (long waited = 0; !Threads.await(ended, LOOK_MILLIS); waited += LOOK_MILLIS) {
      if (owesTake && session.performance.input().state() == InputStatus.State.LISTENING) {
        session.commands.give(new Order(Command.RECORD, ""), "1").exceptionally(e -> null).join();
      }
      Commands.State now = session.commands.state();
      owesTake &= !now.recording() && waited < PATIENCE_MILLIS;
      Standing standing =
          new Standing(
              VERSION,
              now.muted(),
              now.blackout(),
              now.recording() || owesTake,
              now.song(),
              session.performance.connections());
      if (!standing.equals(written)) {
        written = standing;
        write(standing);
      }
    }
  }

  private void write(Standing standing) {
    try {
      WholeFile.makeFolder(file.resolveSibling(""));
      WholeFile.write(file, out -> out.write(Json.write(standing).getBytes(UTF_8)));
    } catch (IOException e) {
      if (!warned) {
        warned = true;
        notices.accept(Message.of("studio.not-remembered", Failures.describe(e)));
      }
    }
  }
}
