package org.cantaor.stage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.cantaor.audio.AudioFile;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.SampleFormat;
import org.cantaor.engine.Engine;
import org.cantaor.engine.Methods;
import org.cantaor.live.LiveControls;
import org.cantaor.live.Routing;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.text.Message;
import org.cantaor.voice.TrackerSettings;
import org.cantaor.web.Address;

/** A stage on a free port, whose performance goes only as far as it is told to. */
public final class Show implements LiveControls, AutoCloseable {
  public static final Path DEMO = Path.of("demo", "solea.wav");

  private static final int BLOCK_MILLIS = 10;

  public final Stage stage;
  private volatile NoteSettings settings = NoteSettings.DEFAULT;
  private volatile boolean muted;
  public volatile int panics;
  volatile Routing routing =
      new Routing(
          "the demo", new SampleFormat(16_000, 1), List.of("cantaor:midi_out"), Message.NONE);
  volatile boolean stalled;
  private volatile Engine engine;
  private volatile long startNanos;
  private AudioSource source;

  public Show() throws IOException {
    this(new Address(null, 0));
  }

  public Show(Address address) throws IOException {
    stage = new Stage(address);
    stage.start(this);
  }

  public PerformanceListener feed() {
    return stage.routes.feed();
  }

  /** Prepares to sing a file, to these listeners. */
  public Show cue(Path file, PerformanceListener... listeners) throws IOException {
    source = AudioFile.open(file);
    engine =
        new Engine(
            source.format(),
            Methods.choose(null, null, TrackerSettings.DEFAULT).live(),
            settings,
            new ArrayList<>(List.of(listeners)),
            Engine.Overrun.WAIT);
    return this;
  }

  /** Sings the start of it, at the file's own speed. */
  public void sing(double seconds) throws IOException {
    float[] block = source.format().block(BLOCK_MILLIS);
    startNanos = System.nanoTime();
    for (long frames = 0; source.format().seconds(frames) < seconds; ) {
      int read = source.read(block);
      if (read == 0) {
        return;
      }
      frames += read;
      LockSupport.parkNanos(
          startNanos + (long) (1e9 * source.format().seconds(frames)) - System.nanoTime());
      engine.write(block, read);
    }
  }

  /** Tells the listeners of the end, after which they can be closed. */
  public void end() {
    engine.close();
  }

  /** How long ago the audio of this moment was due. */
  public double millisSince(double seconds) {
    return (System.nanoTime() - startNanos) / 1e6 - 1000 * seconds;
  }

  /** A plain note as the engine would tell it, live and final, with no audio. */
  public void tell(double onset, double offset, int key, double pitch, double levelDb) {
    PerformanceListener feed = feed();
    feed.noteOn(onset + 0.05, key, pitch, 90);
    for (long frame = Math.round(100 * onset); frame < Math.round(100 * offset); frame++) {
      feed.voice(frame / 100.0, true, pitch, levelDb, 0.5, 0);
    }
    feed.noteOff(offset, key);
    feed.settledNote(onset, offset, key, pitch, 90, 0);
  }

  @Override
  public Routing routing() {
    return routing;
  }

  @Override
  public boolean stalled() {
    return stalled;
  }

  @Override
  public NoteSettings settings() {
    return settings;
  }

  @Override
  public void change(NoteSettings changed) {
    settings = changed;
  }

  @Override
  public boolean muted() {
    return muted;
  }

  @Override
  public void mute(boolean silent) {
    muted = silent;
  }

  @Override
  public void panic() {
    panics++;
  }

  @Override
  public double delayMillis() {
    return engine == null ? 0 : BLOCK_MILLIS + engine.delayMillis();
  }

  @Override
  public long dropouts() {
    return engine == null ? 0 : engine.dropouts();
  }

  @Override
  public void close() throws IOException {
    if (engine != null) {
      engine.close();
      source.close();
    }
    stage.close();
  }
}
