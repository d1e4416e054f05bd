package org.cantaor.jack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cantaor.jack.Session.Connection;
import org.cantaor.ring.Threads;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The client {@code cantaor}, with audio inputs {@code in_1}…, {@code midi_out} and MIDI inputs. It
 * never starts a server. When the server goes it waits for the next, and restores its connections.
 */
public final class JackClient implements Patched, AutoCloseable {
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

  public static final String NAME = "cantaor";

  /** A longer period is heard in pieces. */
  public static final int MAX_BLOCK_FRAMES = 8192;

  /** PipeWire lists a connection a moment before anything passes through it. */
  private static final int LOOKS_TO_SETTLE = 5;

  private static final long LOOK_MILLIS = 100;
  private static final long RETRY_MILLIS = 250;
  private static final long CLOSE_MILLIS = 3000;

  private final String name;
  private final int inputs;
  private final boolean midiOut;
  private final Periods periods;
  private final Patchbay<Connection> patchbay = new Patchbay<>();
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread keeper = Threads.daemon("jack-keeper", this::keep);
  private volatile @Nullable Session session;
  private volatile String midiPortName = "";
  private volatile List<Connection> device = List.of();
  private volatile boolean deviceGone;
  private volatile int midiConnectionVersion;
  private volatile Consumer<Message> notices = message -> {};
  private volatile NoteTiming timing = NoteTiming.NONE;
  private volatile double inputLatencySeconds;
  private volatile double leastInputLatencySeconds;
  private final Latency latency = new Latency();
  private int looksSinceNewListener = LOOKS_TO_SETTLE;

  private JackClient(String name, int inputs, boolean midiOut) {
    this.name = name;
    this.inputs = inputs;
    this.midiOut = midiOut;
    periods = new Periods(inputs);
  }

  /**
   * Joins the running server.
   *
   * @throws IOException with a message for the user
   */
  public static JackClient open(String name, int inputs, boolean midiOut) throws IOException {
    JackClient client = new JackClient(name, inputs, midiOut);
    client.join();
    Sessions.hold();
    client.keeper.start();
    return client;
  }

  /** It may change between two periods. Within {@link Capture#heard} it is that period's. */
  public int sampleRateHz() {
    return periods.rateHz;
  }

  /** Within {@link Capture#heard}: JACK's frame time of the first of those frames. */
  public int heardFrameTime() {
    return periods.heardFrameTime;
  }

  /** From the microphone to the inputs, as JACK has it. */
  public double inputLatencySeconds() {
    return inputLatencySeconds;
  }

  /** Of all that is connected to the inputs, the least. What a program plays there has none. */
  public double leastInputLatencySeconds() {
    return leastInputLatencySeconds;
  }

  public void capture(Capture capture) {
    periods.capture = capture;
  }

  /** {@code notices} gets a line when the server goes or returns. */
  public void watch(Consumer<Message> notices) {
    this.notices = notices;
  }

  /**
   * Connects a device's ports to the inputs, in order, and again whenever it is plugged back in.
   * The user may still disconnect them.
   */
  public void connectInputs(List<String> sources) throws IOException {
    Session current = session;
    List<Connection> made = new ArrayList<>();
    for (String source : sources) {
      Connection connection = new Connection(made.size(), source);
      if (current == null || !patchbay.connect(current, connection)) {
        throw new Problem("jack.input-refused", source, made.size() + 1);
      }
      made.add(connection);
    }
    device = List.copyOf(made);
  }

  /** The device of {@link #connectInputs} is unplugged, and nothing else feeds the inputs. */
  public boolean deviceGone() {
    return deviceGone;
  }

  /** The server runs, and the destination of {@link #connectMidi}, if any, is connected. */
  public boolean midiPresent() {
    Session current = session;
    return current != null && !current.lost() && patchbay.hasAllKept();
  }

  public String name() {
    return name;
  }

  public boolean hasMidiOut() {
    return midiOut;
  }

  /** JACK numbers the client if another has its name. */
  public String midiPortName() {
    return midiPortName;
  }

  /** A number that changes when {@code midi_out} gains a listener. */
  public int midiConnectionVersion() {
    return midiConnectionVersion;
  }

  /** Connects {@code midi_out} to a port, now and whenever that port comes back. */
  public void connectMidi(String destination) throws IOException {
    Session current = session;
    if (current == null || !patchbay.keep(current, new Connection(inputs, destination))) {
      throw new Problem("jack.connection-refused", midiPortName, destination);
    }
  }

  /**
   * Adds a MIDI input, until the result is run.
   *
   * @param source is connected to it, now and whenever it comes back
   */
  public synchronized Runnable listen(String port, @Nullable String source, MidiHeard heard)
      throws IOException {
    Session current = session;
    int slot = periods.inlets.get(0) == null ? 0 : 1;
    int index = inputs + 1 + slot;
    if (current == null || !current.addMidiIn(index, port)) {
      throw new Problem("jack.port-refused");
    }
    periods.inlets.set(slot, new MidiInlet(port, heard));
    if (source != null && !patchbay.connect(current, new Connection(index, source))) {
      removeInlet(slot);
      throw new Problem("jack.connection-refused", source, port);
    }
    return () -> removeInlet(slot);
  }

  /** Null stops following. */
  public void follow(@Nullable Transport transport) {
    periods.transport = transport;
  }

  @Override
  public List<String> connections() {
    List<String> names = portNames();
    return patchbay.remembered().stream()
        .map(it -> names.get(it.port()) + " " + it.peer())
        .toList();
  }

  @Override
  public boolean expect(String connection) {
    String[] ends = connection.split(" ", 2);
    int port = ends.length == 2 && !ends[0].isEmpty() ? portNames().indexOf(ends[0]) : -1;
    if (port >= 0) {
      patchbay.expect(new Connection(port, ends[1]));
    }
    return port >= 0;
  }

  /** From now on MIDI keeps to this, and {@code midi_out} declares its latency. */
  public void time(NoteTiming notes) {
    timing = notes;
  }

  /**
   * Queues a message, from one thread at a time. False if it cannot be sent.
   *
   * @param seconds the input's time at which it was decided, or NaN
   */
  public boolean sendMidi(int status, int data1, int data2, int length, double seconds) {
    Session current = session;
    if (current == null || current.lost()) {
      return false;
    }
    long known = Double.isNaN(seconds) ? NoteTiming.UNKNOWN : timing.frameAt(seconds);
    int frameTime = known == NoteTiming.UNKNOWN ? periods.frameTimeNow() : (int) known;
    return periods.midi.offer(status, data1, data2, length, frameTime);
  }

  /** Lets the last MIDI messages leave first. Does not wait long for a server that hangs. */
  @Override
  public void close() {
    closing.countDown();
    Threads.join(keeper, CLOSE_MILLIS);
  }

  private synchronized void removeInlet(int slot) {
    Session current = session;
    periods.inlets.set(slot, null);
    if (current != null) {
      current.remove(inputs + 1 + slot);
    }
    patchbay.forget(connection -> connection.port() == inputs + 1 + slot);
  }

  /** In the order of {@link Session#ports}, and empty for one that is not there. */
  private List<String> portNames() {
    List<String> names = new ArrayList<>();
    IntStream.rangeClosed(1, inputs).forEach(input -> names.add("in_" + input));
    names.add(midiOut ? "midi_out" : "");
    for (int slot = 0; slot < Session.MIDI_INPUTS; slot++) {
      MidiInlet inlet = periods.inlets.get(slot);
      names.add(inlet == null ? "" : inlet.name);
    }
    return names;
  }

  private synchronized void join() throws IOException {
    Session joined = Sessions.open(name, inputs, midiOut);
    List<String> names = portNames();
    for (int port = inputs + 1; port < names.size(); port++) {
      if (!names.get(port).isEmpty()) {
        joined.addMidiIn(port, names.get(port));
      }
    }
    periods.rateHz = joined.rateHz();
    periods.sending = false;
    joined.activate((frames, argument) -> periods.process(joined, frames));
    if (midiOut) {
      midiPortName = LibJack.jack_port_name(joined.midiOut());
    }
    refresh(joined);
    if (!patchbay.connected().isEmpty()) {
      joined.awaitPeriods();
    }
    periods.sending = true;
    session = joined;
  }

  private void keep() {
    while (!Threads.await(closing, session == null ? RETRY_MILLIS : LOOK_MILLIS)) {
      Session current = session;
      if (current == null) {
        rejoin();
      } else if (current.lost()) {
        leaveDeadServer(current);
      } else {
        refresh(current);
        keepLatency(current);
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
    Sessions.release();
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread looks at a time.
  private void refresh(Session current) {
    if (patchbay.refresh(current).stream().anyMatch(this::isMidi)) {
      looksSinceNewListener = 0;
      midiConnectionVersion++;
    } else if (looksSinceNewListener < LOOKS_TO_SETTLE
        && ++looksSinceNewListener == LOOKS_TO_SETTLE) {
      midiConnectionVersion++;
    }
    deviceGone =
        device.stream().anyMatch(patchbay::awaits)
            && patchbay.connected().stream().allMatch(connection -> connection.port() >= inputs);
  }

  private void keepLatency(Session current) {
    inputLatencySeconds = (double) latency.ofInputs(current) / periods.rateHz;
    leastInputLatencySeconds = (double) latency.leastOfInputs(current) / periods.rateHz;
    if (midiOut) {
      int late = (int) Math.round(timing.lateSeconds() * periods.rateHz);
      latency.declare(current, late + LibJack.jack_get_buffer_size(current.client));
    }
  }

  private boolean isMidi(Connection connection) {
    return connection.port() == inputs;
  }

  private void leaveDeadServer(Session dead) {
    synchronized (this) {
      session = null;
    }
    patchbay.serverLost();
    notices.accept(Message.of("jack.waiting"));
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
    notices.accept(Message.of("jack.back"));
  }
}
