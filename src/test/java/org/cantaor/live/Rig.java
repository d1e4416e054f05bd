package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.LiveInput;
import org.cantaor.audio.SampleFormat;
import org.cantaor.fixtures.Singer;
import org.cantaor.jack.JackClient;
import org.cantaor.jack.MidiHeard;
import org.cantaor.jack.NoteTiming;
import org.cantaor.midi.MidiInput;
import org.cantaor.midi.MidiPort;
import org.cantaor.take.TakeRecorder;

/** Equipment whose microphone a test sings into, and whose devices and disk it can hold up. */
final class Rig extends Equipment {
  static final int RATE_HZ = 16_000;

  /** What is waited for before a device opens, or a take begins. */
  volatile CompletableFuture<Void> devices = CompletableFuture.completedFuture(null);

  volatile CompletableFuture<Void> disk = CompletableFuture.completedFuture(null);
  volatile int inputsOpened;

  /** What a MIDI input hears, and whether the notes come back to it. */
  volatile MidiHeard pedals;

  volatile boolean looped;
  private final Map<String, List<String>> heard = new ConcurrentHashMap<>();
  private volatile BlockSink microphone;
  private volatile boolean unplugged;

  Rig() {
    super(new LiveObserver() {});
  }

  /** Such as +60, -60 and panic. */
  List<String> heardBy(String port) {
    return heard.computeIfAbsent(port, name -> new CopyOnWriteArrayList<>());
  }

  void sing(Singer singer) {
    sing(singer.render(RATE_HZ));
  }

  /** In blocks that divide neither a hop nor the backlog. */
  void sing(float[] samples) {
    for (int at = 0; at < samples.length; at += 333) {
      float[] block = Arrays.copyOfRange(samples, at, Math.min(samples.length, at + 333));
      microphone.write(block, block.length);
    }
  }

  void unplug() {
    unplugged = true;
  }

  @Override
  void warmUp(LiveSettings settings) {}

  @Override
  LiveInput openInput(InputSettings input) throws IOException {
    devices.join();
    if (input.source().equals("missing")) {
      throw new IOException("no such input");
    }
    inputsOpened++;
    unplugged = false;
    return new Microphone(input.source());
  }

  @Override
  MidiPort openPort(String name) {
    devices.join();
    return new Port(name, heardBy(name), message -> press(looped ? message : 0xFE));
  }

  @Override
  MidiPort openLamps(String name) {
    return openPort(name);
  }

  @Override
  MidiInput openMidiInput(String source, String port, JackClient on, MidiHeard listener) {
    pedals = listener;
    return () -> pedals = null;
  }

  synchronized void press(int message) {
    MidiHeard listener = pedals;
    if (listener != null) {
      listener.heard(message, System.nanoTime(), NoteTiming.UNKNOWN);
    }
  }

  @Override
  TakeRecorder startRecorder(Path takes, TakeRecorder.Setup setup) throws IOException {
    disk.join();
    return super.startRecorder(takes, setup);
  }

  private record Port(String name, List<String> heard, IntConsumer thru) implements MidiPort {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      ShortMessage data = (ShortMessage) message;
      thru.accept(data.getStatus() | data.getData1() << 8 | data.getData2() << 16);
      switch (data.getCommand()) {
        case ShortMessage.NOTE_ON -> heard.add((data.getData2() > 0 ? "+" : "-") + data.getData1());
        case ShortMessage.NOTE_OFF -> heard.add("-" + data.getData1());
        default -> {
          if (data.getCommand() == ShortMessage.CONTROL_CHANGE && data.getData1() == 123) {
            heard.add("panic");
          }
        }
      }
    }

    @Override
    public void close() {
      heard.add("closed");
    }
  }

  /** As a pipe that runs ahead, so that a slow computer drops nothing. */
  private final class Microphone implements LiveInput {
    private final String name;

    Microphone(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public SampleFormat format() {
      return new SampleFormat(RATE_HZ, 1);
    }

    @Override
    public void start(BlockSink sink) {
      microphone = sink;
    }

    @Override
    public boolean poll() {
      return !unplugged;
    }

    @Override
    public boolean stalled() {
      return false;
    }

    @Override
    public boolean isDevice() {
      return false;
    }

    @Override
    public boolean isAhead() {
      return true;
    }

    @Override
    public long dropouts() {
      return 0;
    }

    @Override
    public double blockMillis() {
      return 20;
    }

    @Override
    public void close() {}
  }
}
