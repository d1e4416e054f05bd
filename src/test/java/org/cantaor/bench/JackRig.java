package org.cantaor.bench;

import com.sun.jna.Callback;
import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.cantaor.fixtures.JackServer;

/**
 * Plays samples on {@code player:out} and times the note-ons at {@code recorder:NAME} on the same
 * count of frames. They are two clients, because a loop in JACK's graph would add a period.
 */
final class JackRig implements AutoCloseable {
  public interface Jack extends Library {
    interface Process extends Callback {
      int invoke(int frames, Pointer argument);
    }

    Pointer jack_client_open(String name, int options, Pointer status, Object... server);

    Pointer jack_port_register(Pointer client, String name, String type, long flags, long size);

    int jack_set_process_callback(Pointer client, Process process, Pointer argument);

    int jack_activate(Pointer client);

    int jack_client_close(Pointer client);

    Pointer jack_port_get_buffer(Pointer port, int frames);

    void jack_midi_clear_buffer(Pointer buffer);

    int jack_midi_event_write(Pointer buffer, int frame, byte[] data, long size);

    int jack_midi_event_get(Pointer event, Pointer buffer, int index);
  }

  private static final int NAMED_RUNNING_SERVER = 0x01 | 0x04;
  private static final int INPUT = 1;
  private static final int OUTPUT = 2;
  private static final int STAMP_FRAMES = 16;
  private static final int EVENT_BYTES = 24;
  private static final int EVENT_DATA_AT = 16;

  private final Jack jack = Native.load("libjack.so.0", Jack.class);
  private final float[] samples;
  private final double[] playedSeconds;
  private final Pointer player;
  private final Pointer recorder;
  private final Pointer out;
  private final Pointer pedal;
  private final Queue<byte[]> presses = new ConcurrentLinkedQueue<>();

  /** Gets each message's status, first value and wall-clock seconds, on JACK's thread. */
  volatile Consumer<double[]> watcher = message -> {};

  /** When the last press entered JACK. */
  volatile double pressedSeconds;

  private final List<Pointer> inputs = new ArrayList<>();
  private final List<List<double[]>> noteOns = new ArrayList<>();
  private final Memory event = new Memory(EVENT_BYTES);
  private final Jack.Process play = (frames, argument) -> play(frames);
  private final Jack.Process record = (frames, argument) -> record(frames);
  private final CompletableFuture<Void> played = new CompletableFuture<>();
  private volatile boolean playing;
  private volatile int periodStart = -JackServer.PERIOD_FRAMES;

  JackRig(JackServer server, float[] samples, String... inputNames) {
    this.samples = samples;
    playedSeconds = new double[samples.length / STAMP_FRAMES];
    player = jack.jack_client_open("player", NAMED_RUNNING_SERVER, null, server.name());
    recorder = jack.jack_client_open("recorder", NAMED_RUNNING_SERVER, null, server.name());
    out = jack.jack_port_register(player, "out", "32 bit float mono audio", OUTPUT, 0);
    pedal = jack.jack_port_register(player, "pedal", "8 bit raw midi", OUTPUT, 0);
    for (String name : inputNames) {
      inputs.add(jack.jack_port_register(recorder, name, "8 bit raw midi", INPUT, 0));
      noteOns.add(new ArrayList<>());
    }
    activate(player, play);
    activate(recorder, record);
  }

  /** Gives each input's note-ons, as seconds by the frames, seconds by the wall clock, and key. */
  List<List<double[]>> playAll() {
    playing = true;
    played.join();
    return noteOns;
  }

  /** By the wall clock, which goes on while JACK waits for a client. */
  double playedAt(int sample) {
    return playedSeconds[Math.min(sample / STAMP_FRAMES, playedSeconds.length - 1)];
  }

  /** On {@code player:pedal}. */
  void press(int key) {
    presses.add(new byte[] {(byte) 0x99, (byte) key, 100});
    presses.add(new byte[] {(byte) 0x89, (byte) key, 0});
  }

  private void stamp(int start, int frames) {
    int until = Math.min(playedSeconds.length, (start + frames) / STAMP_FRAMES);
    for (int at = Math.max(0, start) / STAMP_FRAMES; at < until; at++) {
      playedSeconds[at] = wallSeconds();
    }
  }

  static double wallSeconds() {
    return System.nanoTime() * 1e-9;
  }

  private void activate(Pointer client, Jack.Process process) {
    Native.setCallbackThreadInitializer(process, new CallbackThreadInitializer(true, false));
    jack.jack_set_process_callback(client, process, null);
    jack.jack_activate(client);
  }

  private int play(int frames) {
    Pointer midi = jack.jack_port_get_buffer(pedal, frames);
    jack.jack_midi_clear_buffer(midi);
    byte[] message = presses.poll();
    if (message != null) {
      pressedSeconds = message[2] > 0 ? wallSeconds() : pressedSeconds;
      jack.jack_midi_event_write(midi, 0, message, message.length);
    }
    Pointer buffer = jack.jack_port_get_buffer(out, frames);
    buffer.clear((long) Float.BYTES * frames);
    if (playing) {
      int start = periodStart + frames;
      periodStart = start;
      stamp(start, frames);
      if (start >= 0 && start + frames <= samples.length) {
        buffer.write(0, samples, start, frames);
      }
    }
    return 0;
  }

  private int record(int frames) {
    if (periodStart > samples.length + JackServer.RATE_HZ / 2) {
      played.complete(null);
      return 0;
    }
    for (int input = 0; input < inputs.size(); input++) {
      Pointer buffer = jack.jack_port_get_buffer(inputs.get(input), frames);
      for (int index = 0; jack.jack_midi_event_get(event, buffer, index) == 0; index++) {
        Pointer bytes = event.getPointer(EVENT_DATA_AT);
        double due = wallSeconds() + (double) event.getInt(0) / JackServer.RATE_HZ;
        watcher.accept(new double[] {bytes.getByte(0) & 0xF0, bytes.getByte(1), due});
        if (periodStart >= 0 && (bytes.getByte(0) & 0xF0) == 0x90 && bytes.getByte(2) != 0) {
          double seconds = (double) (periodStart + event.getInt(0)) / JackServer.RATE_HZ;
          noteOns.get(input).add(new double[] {seconds, wallSeconds(), bytes.getByte(1)});
        }
      }
    }
    return 0;
  }

  @Override
  public void close() {
    jack.jack_client_close(player);
    jack.jack_client_close(recorder);
  }
}
