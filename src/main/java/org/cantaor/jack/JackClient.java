package org.cantaor.jack;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cantaor.jack.Session.Connection;
import org.jspecify.annotations.Nullable;

/**
 * The client {@code cantaor}, with audio inputs {@code in_1}… and the output {@code midi_out}. It
 * never starts a server. When the server goes it waits for the next, and restores its connections.
 */
public final class JackClient implements AutoCloseable {
  /** Hears the inputs on JACK's real-time thread, so it must not allocate, lock or wait. */
  public interface Capture {
    /**
     * One period.
     *
     * @param interleaved overwritten after the call
     * @param lostFrames how many went by unheard just before these, in an overrun or an outage
     */
    void heard(float[] interleaved, int frames, long lostFrames);
  }

  private static final String NAME = "cantaor";
  private static final long LOOK_MILLIS = 100;
  private static final long RETRY_MILLIS = 250;
  private static final long CLOSE_MILLIS = 3000;

  private final int inputs;
  private final boolean midiOut;
  private final Periods periods;
  private final Patchbay patchbay = new Patchbay();
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread keeper = new Thread(this::keep, "cantaor-jack-keeper");
  private volatile @Nullable Session session;
  private volatile int rateHz;
  private volatile String midiPortName = "";
  private volatile Set<Connection> connections = Set.of();
  private volatile int midiConnectionVersion;
  private volatile Consumer<String> notices = message -> {};
  private volatile Runnable onLost = () -> {};

  private JackClient(int inputs, boolean midiOut) {
    this.inputs = inputs;
    this.midiOut = midiOut;
    periods = new Periods(inputs);
  }

  /**
   * Joins the running server.
   *
   * @throws IOException with a message for the user
   */
  public static JackClient open(int inputs, boolean midiOut) throws IOException {
    JackClient client = new JackClient(inputs, midiOut);
    client.join();
    client.keeper.setDaemon(true);
    client.keeper.start();
    return client;
  }

  /** The ports on the running server that take MIDI. */
  public static List<String> midiDestinations() throws IOException {
    try (Session visit = new Session(NAME + "-devices", 0, false)) {
      return visit.midiDestinations();
    }
  }

  /** A restarted server may have another rate. It is set before that server's first period. */
  public int sampleRateHz() {
    return rateHz;
  }

  public void capture(Capture capture) {
    periods.capture = capture;
  }

  /**
   * {@code notices} gets a line when the server goes or returns; {@code lost} runs when it goes.
   */
  public void watch(Consumer<String> notices, Runnable lost) {
    this.notices = notices;
    onLost = lost;
  }

  /** The sound card's inputs, in order. */
  public List<String> physicalInputs() {
    Session current = session;
    return current == null ? List.of() : current.physicalInputs();
  }

  /** Connects a port to an input, counted from 0. The user may still disconnect it. */
  public void connectInput(int input, String source) throws IOException {
    Session current = session;
    if (current == null || !current.connect(new Connection(input, source))) {
      throw new IOException("JACK refused to connect " + source + " to in_" + (input + 1));
    }
  }

  public boolean hasMidiOut() {
    return midiOut;
  }

  /** JACK numbers the client if another has its name. */
  public String midiPortName() {
    return midiPortName;
  }

  /** A number that changes when {@code midi_out} gains or loses a listener. */
  public int midiConnectionVersion() {
    return midiConnectionVersion;
  }

  /** Connects {@code midi_out} to a port, now and whenever that port comes back. */
  public void connectMidi(String destination) throws IOException {
    Session current = session;
    if (current == null || !patchbay.keep(current, new Connection(inputs, destination))) {
      throw new IOException("JACK refused to connect " + midiPortName + " to " + destination);
    }
  }

  /**
   * Queues a message for the next period, from one thread at a time. False if it cannot be sent.
   */
  public boolean sendMidi(int status, int data1, int data2, int length) {
    Session current = session;
    return current != null && !current.lost() && periods.midi.offer(status, data1, data2, length);
  }

  /** Lets the last MIDI messages leave first. Does not wait long for a server that hangs. */
  @Override
  public void close() {
    closing.countDown();
    try {
      keeper.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void join() throws IOException {
    Session joined = new Session(NAME, inputs, midiOut);
    rateHz = joined.rateHz;
    periods.sending = false;
    joined.activate((frames, argument) -> periods.process(joined, frames));
    if (midiOut) {
      midiPortName = LibJack.jack_port_name(joined.midiOut());
    }
    if (!refresh(joined).isEmpty()) {
      joined.awaitPeriods();
    }
    periods.sending = true;
    session = joined;
  }

  private void keep() {
    while (!closesWithin(session == null ? RETRY_MILLIS : LOOK_MILLIS)) {
      Session current = session;
      if (current == null) {
        rejoin();
      } else if (current.lost()) {
        leaveDeadServer(current);
      } else {
        refresh(current);
      }
    }
    Session last = session;
    session = null;
    periods.capture = null;
    if (last != null) {
      while (!periods.midi.isEmpty() && !last.lost()) {
        last.awaitPeriods();
      }
      last.awaitPeriods();
      last.close();
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread looks at a time.
  private Set<Connection> refresh(Session current) {
    Set<Connection> now = patchbay.refresh(current);
    if (!now.equals(connections) && !midiPeers(now).equals(midiPeers(connections))) {
      midiConnectionVersion++;
    }
    connections = now;
    return now;
  }

  private Set<String> midiPeers(Set<Connection> all) {
    return all.stream()
        .filter(connection -> connection.port() == inputs)
        .map(Connection::peer)
        .collect(Collectors.toSet());
  }

  private void leaveDeadServer(Session dead) {
    session = null;
    connections = Set.of();
    patchbay.serverLost();
    onLost.run();
    notices.accept("the JACK server has gone. Waiting to reconnect");
    // Closing cancels JACK's threads, which must have left Java by then.
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
    dead.close();
  }

  private void rejoin() {
    try {
      join();
    } catch (IOException stillDown) {
      return;
    }
    notices.accept("reconnected to the JACK server");
  }

  private boolean closesWithin(long millis) {
    try {
      return closing.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      return true;
    }
  }
}
