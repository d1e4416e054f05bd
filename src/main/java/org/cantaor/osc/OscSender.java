package org.cantaor.osc;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.music.Chord;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Pitch;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/** Sends the messages of docs/osc.md. It never waits for the network, and outlasts its failures. */
public final class OscSender implements PerformanceListener, Closeable {
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(?:(\\[[^\\]]+\\]|[^:/\\s]+):)?([0-9]{1,5})");
  private static final int FRAMES_PER_CURVE_POINT = 2;

  /** Datagrams get lost and receivers start late, so a state is told again. */
  private static final int FRAMES_PER_REMINDER = 100;

  private static final double QUIETEST_DB = -60;
  private static final long OUTAGE_OVER_NANOS = 10_000_000_000L;

  private final OscMessage noteOn = new OscMessage("/cantaor/note/on", "iif");
  private final OscMessage noteOff = new OscMessage("/cantaor/note/off", "i");
  private final OscMessage voice = new OscMessage("/cantaor/voice", "i");
  private final OscMessage pitch = new OscMessage("/cantaor/pitch", "ff");
  private final OscMessage level = new OscMessage("/cantaor/level", "ff");
  private final OscMessage brightness = new OscMessage("/cantaor/brightness", "f");
  private final OscMessage pattern = new OscMessage("/cantaor/pattern", "iifff");
  private final OscMessage stroke = new OscMessage("/cantaor/guitar/stroke", "f");
  private final OscMessage beat = new OscMessage("/cantaor/beat", "if");
  private final List<OscMessage> chords =
      Chord.ALL.stream()
          .map(
              one ->
                  new OscMessage("/cantaor/guitar/chord", one.name(), "i").integer(0, one.root()))
          .toList();
  private final InetSocketAddress target;
  private final Consumer<Message> notices;
  private final DatagramChannel channel;
  private long frames;
  private boolean wasVoiced;
  private Chord chord = Chord.NONE;
  private long lastFailureNanos = System.nanoTime() - OUTAGE_OVER_NANOS;

  /**
   * Throws a message for the user if the host is unknown. {@code notices} gets a line an outage.
   */
  public OscSender(InetSocketAddress address, Consumer<Message> notices) throws IOException {
    target = new InetSocketAddress(address.getHostString(), address.getPort());
    if (target.isUnresolved()) {
      throw new Problem("osc.no-host", address.getHostString());
    }
    this.notices = notices;
    channel = DatagramChannel.open().setOption(StandardSocketOptions.SO_BROADCAST, true);
    channel.configureBlocking(false);
  }

  /**
   * Reads {@code HOST:PORT}, or a port of this computer, without looking the host up.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static InetSocketAddress parseAddress(String text) {
    Matcher parts = HOST_AND_PORT.matcher(text.strip());
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 65_535) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a host and a port from 1 to 65535, such as localhost:9000");
    }
    String host = parts.group(1);
    return InetSocketAddress.createUnresolved(host == null ? "localhost" : host, port);
  }

  @Override
  public void noteOn(double seconds, int key, double sungPitch, int velocity) {
    send(noteOn.integer(0, key).integer(1, velocity).real(2, sungPitch));
  }

  @Override
  public void noteOff(double seconds, int key) {
    send(noteOff.integer(0, key));
  }

  @Override
  public void voice(
      double seconds,
      boolean voiced,
      double sungPitch,
      double levelDb,
      double bright,
      double tuningCents) {
    if (voiced != wasVoiced || frames % FRAMES_PER_REMINDER == 0) {
      wasVoiced = voiced;
      send(voice.integer(0, voiced ? 1 : 0));
    }
    if (frames % FRAMES_PER_REMINDER == 0 && !chord.equals(Chord.NONE)) {
      send(chords.get(chord.number()));
    }
    if (frames++ % FRAMES_PER_CURVE_POINT == 0) {
      sendLevel(levelDb);
      if (voiced) {
        send(pitch.real(0, sungPitch).real(1, Pitch.toHz(sungPitch)));
        send(brightness.real(0, bright));
      }
    }
  }

  @Override
  public boolean hearsGuitar() {
    return true;
  }

  @Override
  public void stroke(double seconds, double strength) {
    send(stroke.real(0, strength));
  }

  @Override
  public void chord(double seconds, String name) {
    chord = Chord.named(name);
    send(chords.get(chord.number()));
  }

  @Override
  public void beat(double seconds, int number, double bpm) {
    send(beat.integer(0, number).real(1, bpm));
  }

  @Override
  public void finished(double seconds, double tuningCents) {
    if (!chord.equals(Chord.NONE)) {
      chord(seconds, Chord.NONE.name());
    }
    send(voice.integer(0, 0));
    sendLevel(QUIETEST_DB);
  }

  /** The phrase just sung repeats an earlier one. From any thread. */
  public synchronized void repeated(
      int number, int occurrence, double start, double end, double earlierStart) {
    send(
        pattern
            .integer(0, number)
            .integer(1, occurrence)
            .real(2, start)
            .real(3, end)
            .real(4, earlierStart));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void sendLevel(double db) {
    send(level.real(0, Math.max(0, Math.min(1, 1 - db / QUIETEST_DB))).real(1, db));
  }

  /** A refusal is reported at the datagram after the refused one, which deserves another try. */
  private synchronized void send(OscMessage message) {
    if (!trySend(message)) {
      trySend(message);
    }
  }

  private boolean trySend(OscMessage message) {
    try {
      if (!channel.isConnected()) {
        channel.connect(target); // Only a connected socket learns that nobody listens.
      }
      channel.write(message.packet());
      return true;
    } catch (IOException e) {
      long now = System.nanoTime();
      if (now - lastFailureNanos >= OUTAGE_OVER_NANOS) {
        Message reason =
            e instanceof PortUnreachableException
                ? Message.of("osc.nobody-listens")
                : Failures.reason(e);
        notices.accept(Message.of("osc.lost", target.getHostString(), target.getPort(), reason));
      }
      lastFailureNanos = now;
      return false;
    }
  }
}
