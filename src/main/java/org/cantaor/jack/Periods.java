package org.cantaor.jack;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The work of each period, on JACK's real-time thread. It outlives restarts of the server. */
final class Periods {
  private static final int MAX_BLOCK_FRAMES = JackClient.MAX_BLOCK_FRAMES;

  final MidiQueue midi = new MidiQueue();
  final AtomicReferenceArray<@Nullable MidiInlet> inlets =
      new AtomicReferenceArray<>(Session.MIDI_INPUTS);
  volatile JackClient.@Nullable Capture capture;
  volatile @Nullable Transport transport;

  /** False until the connections are back, so that a waiting note-off is not sent to nobody. */
  volatile boolean sending;

  /** PipeWire changes it under a running client. */
  volatile int rateHz;

  /** That of the first frame which is being heard. Owned by JACK's thread. */
  int heardFrameTime;

  private volatile int frameTimeAtZeroNanos;
  private final float[] channel = new float[MAX_BLOCK_FRAMES];
  private final float[] interleaved;
  private @Nullable Session lastHeard;
  private long lastHeardNanos;
  private int expectedFrameTime;

  Periods(int inputs) {
    interleaved = new float[inputs * MAX_BLOCK_FRAMES];
  }

  int process(Session session, int frames) {
    rateHz = session.rateHz();
    readControls(session, frames);
    if (session.hasMidiOut()) {
      long buffer = LibJack.jack_port_get_buffer(session.midiOut(), frames);
      LibJack.jack_midi_clear_buffer(buffer);
      int frameTime = LibJack.jack_last_frame_time(session.client);
      frameTimeAtZeroNanos = frameTime - framesInNanoTime();
      if (sending) {
        midi.drainTo(buffer, frameTime, frames);
      }
    }
    JackClient.Capture listener = capture;
    if (listener != null) {
      long lost = lostFrames(session, frames);
      for (int from = 0; from < frames; from += MAX_BLOCK_FRAMES) {
        int length = Math.min(MAX_BLOCK_FRAMES, frames - from);
        heardFrameTime = expectedFrameTime - frames + from;
        interleave(session, frames, from, length);
        listener.heard(interleaved, length, from == 0 ? lost : 0);
      }
    }
    return 0;
  }

  /** From any thread, which JACK's own estimate is not for, since the client may be closing. */
  int frameTimeNow() {
    return frameTimeAtZeroNanos + framesInNanoTime();
  }

  private void readControls(Session session, int frames) {
    for (int slot = 0; slot < Session.MIDI_INPUTS; slot++) {
      MidiInlet inlet = inlets.get(slot);
      long port = session.ports.get(session.inputs + 1 + slot);
      if (inlet != null && port != 0) {
        inlet.read(session, port, frames);
      }
    }
    Transport followed = transport;
    if (followed != null) {
      followed.read(session, frames);
    }
  }

  private int framesInNanoTime() {
    return (int) (long) (System.nanoTime() * 1e-9 * rateHz);
  }

  private void interleave(Session session, int frames, int from, int length) {
    for (int input = 0; input < session.inputs; input++) {
      long buffer = LibJack.jack_port_get_buffer(session.ports.get(input), frames);
      LibJack.MEMORY.read(buffer + (long) from * Float.BYTES, channel, 0, length);
      for (int i = 0; i < length; i++) {
        interleaved[i * session.inputs + input] = channel[i];
      }
    }
  }

  /** By JACK's frame count, or by the wall clock where that count has started afresh or leapt. */
  private long lostFrames(Session session, int frames) {
    long nanos = System.nanoTime();
    long byWallClock = (long) ((nanos - lastHeardNanos) * 1e-9 * rateHz) - frames;
    int frameTime = LibJack.jack_last_frame_time(session.client);
    int skipped = frameTime - expectedFrameTime;
    long lost;
    if (session.equals(lastHeard) && Math.abs(skipped - byWallClock) < rateHz / 4) {
      // A late period reads the next one's time. That is made up for, not counted twice.
      lost = Math.max(0, skipped);
      expectedFrameTime += (int) lost + frames;
    } else {
      lost = lastHeard == null ? 0 : Math.max(0, byWallClock);
      expectedFrameTime = frameTime + frames;
    }
    lastHeard = session;
    lastHeardNanos = nanos;
    return lost;
  }
}
