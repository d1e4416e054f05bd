package org.cantaor.take;

import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.VoiceFrame;
import org.cantaor.voice.LevelMeter;

/** A frame every 10 ms, of which only the level and brightness count. */
public record Levels(List<VoiceFrame> frames) {
  private static final VoiceFrame SILENCE = new VoiceFrame(0, false, 0, LevelMeter.SILENCE_DB, 0);

  public VoiceFrame at(int frame) {
    return frames.isEmpty() ? SILENCE : frames.get(Math.min(frame, frames.size() - 1));
  }

  /** The frames of a pitch curve, with these levels. */
  public Iterable<VoiceFrame> along(float[] curve) {
    return () -> IntStream.range(0, curve.length).mapToObj(at -> voice(at, curve[at])).iterator();
  }

  public Levels from(int frame) {
    return new Levels(frames.subList(Math.min(frame, frames.size()), frames.size()));
  }

  private VoiceFrame voice(int frame, double pitch) {
    VoiceFrame heard = at(frame);
    return new VoiceFrame(
        FrameClock.seconds(frame), pitch > 0, pitch, heard.levelDb(), heard.brightness());
  }
}
