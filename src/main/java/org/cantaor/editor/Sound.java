package org.cantaor.editor;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.FrontEnd;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.VoiceFrame;
import org.cantaor.take.Sheet;
import org.cantaor.text.Problem;
import org.cantaor.voice.LevelMeter;
import org.cantaor.voice.PitchTrack;

/** A recording, decoded once for the editor to play, draw and measure. */
final class Sound implements Closeable {
  private static final int READ_MILLIS = 200;

  /** The level meter's window reaches this far past its frame. */
  private static final int METER_LAG_HOPS = 1;

  private final Playback playback;
  private final Tiles tiles = new Tiles();
  private final AudioHistory audio = new AudioHistory();
  private final PitchTrack track = new PitchTrack();
  private final LevelMeter meter = new LevelMeter(audio, track);
  private final List<VoiceFrame> levels = new ArrayList<>();
  private double seconds;

  private Sound(AudioSource source) throws IOException {
    playback = new Playback(source.format());
  }

  /** {@code progress} is told the seconds read so far. */
  static Sound decode(AudioSource source, DoubleConsumer progress) throws IOException {
    Sound sound = new Sound(source);
    try {
      sound.read(source, progress);
      return sound;
    } catch (IOException | UncheckedIOException e) {
      sound.close();
      throw e instanceof UncheckedIOException unchecked ? unchecked.getCause() : (IOException) e;
    }
  }

  static void checkLength(String name, double seconds) throws IOException {
    if (seconds > Sheet.MAX_SECONDS) {
      throw new Problem("editor.too-long", name);
    }
  }

  double seconds() {
    return seconds;
  }

  /** Each frame's level and brightness, with no pitch. */
  List<VoiceFrame> levels() {
    return levels;
  }

  Playback playback() {
    return playback;
  }

  Tiles tiles() {
    return tiles;
  }

  @Override
  public void close() throws IOException {
    playback.close();
    tiles.close();
  }

  private void read(AudioSource source, DoubleConsumer progress) throws IOException {
    FrontEnd frontEnd = new FrontEnd(source.format(), (hop, time) -> process(hop));
    float[] block = source.format().block(READ_MILLIS);
    for (int frames = source.read(block); frames > 0; frames = source.read(block)) {
      playback.write(block, frames);
      frontEnd.write(block, frames);
      seconds = frontEnd.seconds();
      checkLength(source.name(), seconds);
      progress.accept(seconds);
    }
    playback.finish();
    tiles.finish();
  }

  private void process(float[] hop) {
    tiles.write(hop);
    audio.append(hop);
    if (audio.end() > METER_LAG_HOPS * FrameClock.HOP_SAMPLES) {
      long frame = track.end();
      track.append(0, 0);
      meter.advance();
      double time = FrameClock.seconds((double) frame);
      levels.add(new VoiceFrame(time, false, 0, track.levelDb(frame), track.brightness(frame)));
    }
  }
}
