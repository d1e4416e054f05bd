package org.cantaor.jack;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cantaor.text.Problem;

/** Opens and closes every client of this process, since JACK's library shares state among them. */
final class Sessions {
  private static final int MAX_ATTEMPTS = 30;
  private static final Path MAPPINGS = Path.of("/proc/self/maps");

  private static final JackLibrary LIBRARY = new JackLibrary();
  private static final List<Session> OPEN = new ArrayList<>();
  private static int holders;

  private Sessions() {}

  /** Until {@link #release}, a server that stops is awaited rather than exchanged for another. */
  static synchronized void hold() {
    holders++;
  }

  static synchronized void release() {
    holders--;
  }

  /** With its ports, and ready to be activated. */
  static synchronized Session open(String name, int inputs, boolean midiOut) throws IOException {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      Session session = openClient(name, inputs, midiOut);
      session.registerPorts();
      if (OPEN.size() > 1 || !remembersADepartedClient()) {
        return session;
      }
      session.close();
    }
    throw new Problem("jack.busy");
  }

  /** Asks about the server, through a client that is already open if there is one. */
  static synchronized <T> T ask(BiFunction<Session, JackLibrary, T> question) throws IOException {
    refuseWhileAnyIsLost();
    if (!OPEN.isEmpty()) {
      return question.apply(OPEN.get(0), LIBRARY);
    }
    try (Session visit = openClient("cantaor-devices", 0, false)) {
      return question.apply(visit, LIBRARY);
    }
  }

  static synchronized void close(Session session) {
    if (session.lost()) {
      OPEN.forEach(Session::markLost);
    }
    if (OPEN.remove(session)) {
      LibJack.jack_client_close(session.client);
    }
  }

  private static Session openClient(String name, int inputs, boolean midiOut) throws IOException {
    refuseWhileAnyIsLost();
    Session session =
        new Session(LIBRARY.open(name, holders == 0 && OPEN.isEmpty()), inputs, midiOut);
    OPEN.add(session);
    return session;
  }

  /** Opening a client would make JACK 2 free the lost ones, under their owners' feet. */
  private static void refuseWhileAnyIsLost() throws IOException {
    if (OPEN.stream().anyMatch(Session::lost)) {
      OPEN.forEach(Session::markLost);
      throw new Problem("jack.gone");
    }
  }

  /**
   * JACK 2 overlooks a client that leaves while ours is opening, and keeps its semaphore. The next
   * program to take that client's place is then never woken: it hears nothing from us, and the
   * whole server waits for it. Only closing drops the semaphore. The server deletes its file before
   * it answers another request, so this must follow one.
   */
  private static boolean remembersADepartedClient() {
    try (Stream<String> mappings = Files.lines(MAPPINGS, StandardCharsets.ISO_8859_1)) {
      return mappings.anyMatch(line -> line.contains("jack_sem.") && line.endsWith("(deleted)"));
    } catch (IOException notLinux) {
      return false;
    }
  }
}
