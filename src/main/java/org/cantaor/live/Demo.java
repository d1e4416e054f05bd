package org.cantaor.live;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.WavStream;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Engine;
import org.cantaor.midi.MidiSender;
import org.cantaor.notes.NoteSettings;
import org.cantaor.text.Problem;

/** The bundled performance, which the build copies from demo/. */
public final class Demo {
  private static final String RESOURCE = "/org/cantaor/demo/solea.wav";
  private static final long WARM_UP_NANOS = 600_000_000;
  private static final int BLOCK_MILLIS = 10;

  /** The warm-up starts here, just before the voice does. */
  private static final int INTRODUCTION_MILLIS = 4500;

  private static final class Nowhere implements Receiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {}

    @Override
    public void close() {}
  }

  private Demo() {}

  /** The whole file, for a page to play. */
  public static byte[] wav() throws IOException {
    try (InputStream in = resource()) {
      return in.readAllBytes();
    }
  }

  static AudioSource open() throws IOException {
    return new WavStream("the demo", new BufferedInputStream(resource()));
  }

  private static InputStream resource() throws IOException {
    InputStream in = Demo.class.getResourceAsStream(RESOURCE);
    if (in == null) {
      throw new Problem("live.no-demo");
    }
    return in;
  }

  /**
   * Sings to a throwaway engine for a moment, so that the JVM has loaded and compiled the stages
   * before the first real note. Once is enough for all performances with these methods.
   */
  public static void warmUp(LiveSettings live) throws IOException {
    Analysis.Method method = live.methods().live();
    NoteSettings settings = live.notes();
    // A take and the pages hear the guitar too.
    MidiSender sender =
        new MidiSender(new Nowhere(), live.midi().withGuitarChannel(2), warning -> {});
    try (AudioSource source = open();
        Engine engine =
            new Engine(source.format(), method, settings, List.of(sender), Engine.Overrun.WAIT)) {
      long start = System.nanoTime();
      float[] block = source.format().block(BLOCK_MILLIS);
      for (int millis = 0; System.nanoTime() - start < WARM_UP_NANOS; millis += BLOCK_MILLIS) {
        int frames = source.read(block);
        if (frames == 0) {
          return;
        }
        if (millis >= INTRODUCTION_MILLIS) {
          engine.write(block, frames);
        }
      }
    }
  }
}
