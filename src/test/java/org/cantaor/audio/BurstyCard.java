package org.cantaor.audio;

import java.lang.reflect.Proxy;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;

/**
 * A mono card that behaves as the JDK's do on macOS and Windows, going by their source. Samples
 * come in bursts whatever the buffer, those that do not fit are lost, and a read that has to wait
 * sleeps for a quarter of the buffer. Each sample is its own number, and time passes only while the
 * reader waits or asks.
 */
final class BurstyCard {
  static final int RATE_HZ = 48_000;

  private static final int FRAMES_PER_MILLI = RATE_HZ / 1000;

  private final int burstFrames;
  private final String vendor;
  private AudioFormat format = new AudioFormat(RATE_HZ, 16, 1, true, false);
  private long now;
  private long next;
  int bufferFrames;

  /** The longest that a burst lay unread. */
  double worstWaitMillis;

  BurstyCard(int burstFrames, String vendor) {
    this.burstFrames = burstFrames;
    this.vendor = vendor;
  }

  Mixer mixer() {
    Mixer.Info info = new Mixer.Info("Bursty", vendor, "a stand-in", "1") {};
    return (Mixer)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Mixer.class},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "getMixerInfo" -> info;
                  case "getTargetLineInfo" ->
                      new Line.Info[] {new DataLine.Info(TargetDataLine.class, format)};
                  default -> line();
                });
  }

  private Object line() {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {TargetDataLine.class},
        (self, method, arguments) ->
            switch (method.getName()) {
              case "open" -> open((AudioFormat) arguments[0], (int) arguments[1]);
              case "getFormat" -> format;
              case "available" -> available();
              case "read" -> read((byte[]) arguments[0], (int) arguments[2]);
              default -> null;
            });
  }

  private Object open(AudioFormat asked, int bytes) {
    format = asked;
    bufferFrames = bytes / 2;
    return null;
  }

  private int available() {
    if (waiting() == 0) {
      now += FRAMES_PER_MILLI;
    }
    return 2 * waiting();
  }

  private int read(byte[] into, int bytes) {
    for (int at = 0; at < bytes; at += 2) {
      while (waiting() == 0) {
        now += Math.max(10 * FRAMES_PER_MILLI, bufferFrames / 4);
      }
      into[at] = (byte) next;
      into[at + 1] = (byte) (next >> 8);
      next++;
    }
    long firstArrived = ((next - bytes / 2) / burstFrames + 1) * burstFrames;
    worstWaitMillis = Math.max(worstWaitMillis, (now - firstArrived) / (double) FRAMES_PER_MILLI);
    return bytes;
  }

  private int waiting() {
    long delivered = now / burstFrames * burstFrames;
    next = Math.max(next, delivered - bufferFrames);
    return (int) (delivered - next);
  }
}
