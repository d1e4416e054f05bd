package org.cantaor.jack;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.cantaor.text.Problem;

/** Our client and its ports on one run of the server. */
final class Session implements Patchbay.Graph<Session.Connection>, AutoCloseable {
  /** From one of our ports, counted as in {@link #ports}, to a port of another client. */
  record Connection(int port, String peer) {}

  static final int MIDI_INPUTS = 2;

  private static final int SETTLING_PERIODS = 3;
  private static final int MAX_WAIT_MILLIS = 1000;

  final long client;
  final int inputs;

  /** The inputs, the MIDI output and the MIDI inputs. It is 0 for one that is not there. */
  final AtomicLongArray ports;

  private final boolean hasMidiOut;

  /** Held so that they are not collected while JACK can call them. */
  private final List<Object> callbacks = new ArrayList<>();

  private volatile boolean lost;

  /** See {@link Sessions}. */
  Session(long client, int inputs, boolean midiOut) {
    this.client = client;
    this.inputs = inputs;
    hasMidiOut = midiOut;
    ports = new AtomicLongArray(inputs + 1 + MIDI_INPUTS);
  }

  void registerPorts() throws IOException {
    for (int i = 0; i < inputs; i++) {
      ports.set(i, register("in_" + (i + 1), LibJack.AUDIO_TYPE, LibJack.PORT_IS_INPUT));
    }
    if (hasMidiOut) {
      ports.set(inputs, register("midi_out", LibJack.MIDI_TYPE, LibJack.PORT_IS_OUTPUT));
    }
  }

  /** While it runs too. False if the server refuses. */
  synchronized boolean addMidiIn(int port, String name) {
    ports.set(port, tryRegister(name, LibJack.MIDI_TYPE, LibJack.PORT_IS_INPUT));
    return ports.get(port) != 0;
  }

  synchronized void remove(int port) {
    long removed = ports.getAndSet(port, 0);
    awaitPeriods();
    if (removed != 0 && !lost) {
      LibJack.jack_port_unregister(client, removed);
    }
  }

  int rateHz() {
    return LibJack.jack_get_sample_rate(client);
  }

  void activate(LibJack.ProcessCallback process) throws IOException {
    LibJack.ShutdownCallback shutdown = argument -> lost = true;
    callbacks.add(process);
    callbacks.add(shutdown);
    // Left attached to the JVM, or each period would make a Thread object.
    Native.setCallbackThreadInitializer(
        process, new CallbackThreadInitializer(true, false, "cantaor-jack"));
    if (hasMidiOut()) {
      // Without a callback JACK would overwrite what Latency declares.
      LibJack.jack_set_latency_callback(client, LibJack.nothing, 0);
    }
    LibJack.jack_on_shutdown(client, shutdown, 0);
    if (LibJack.jack_set_process_callback(client, process, 0) != 0
        || LibJack.jack_activate(client) != 0) {
      throw refused("jack.client-refused");
    }
  }

  boolean lost() {
    return lost;
  }

  void markLost() {
    lost = true;
  }

  /** Waits until a change of the graph, or a message just written, has surely taken effect. */
  void awaitPeriods() {
    int start = LibJack.jack_last_frame_time(client);
    int frames = SETTLING_PERIODS * LibJack.jack_get_buffer_size(client);
    for (int waited = 0; waited < MAX_WAIT_MILLIS && !lost; waited++) {
      if (LibJack.jack_last_frame_time(client) - start >= frames) {
        return;
      }
      LockSupport.parkNanos(1_000_000);
    }
  }

  boolean hasMidiOut() {
    return hasMidiOut;
  }

  long midiOut() {
    return ports.get(inputs);
  }

  /** Of all clients, in the server's order. */
  List<String> portNames(String type, int flags) {
    return LibJack.names(LibJack.jack_get_ports(client, "", type, new NativeLong(flags)));
  }

  @Override
  public synchronized Set<Connection> connections() {
    Set<Connection> connections = new HashSet<>();
    for (int port = 0; port < ports.length(); port++) {
      long ours = ports.get(port);
      for (String peer :
          LibJack.names(ours == 0 ? null : LibJack.jack_port_get_connections(ours))) {
        connections.add(new Connection(port, peer));
      }
    }
    return connections;
  }

  @Override
  public boolean exists(Connection connection) {
    return LibJack.jack_port_by_name(client, connection.peer()) != 0;
  }

  /** False while the other port is not there. */
  @Override
  public synchronized boolean connect(Connection connection) {
    if (!exists(connection) || ports.get(connection.port()) == 0) {
      return false;
    }
    String ours = LibJack.jack_port_name(ports.get(connection.port()));
    int error =
        connection.port() != inputs
            ? LibJack.jack_connect(client, connection.peer(), ours)
            : LibJack.jack_connect(client, ours, connection.peer());
    return error == 0 || connections().contains(connection);
  }

  /** A client has one socket to the server, on which two requests at once swap their answers. */
  synchronized void recomputeLatencies() {
    LibJack.jack_recompute_total_latencies(client);
  }

  @Override
  public void close() {
    Sessions.close(this);
    callbacks.clear();
  }

  long register(String name, String type, int flags) throws IOException {
    long port = tryRegister(name, type, flags);
    if (port == 0) {
      throw refused("jack.port-refused");
    }
    return port;
  }

  private long tryRegister(String name, String type, int flags) {
    return LibJack.jack_port_register(client, name, type, new NativeLong(flags), new NativeLong(0));
  }

  private IOException refused(String key) {
    close();
    return new Problem(key);
  }
}
