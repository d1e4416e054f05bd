package org.cantaor.editor;

import java.util.List;
import org.cantaor.music.VoiceFrame;
import org.cantaor.voice.LevelMeter;

/** A frame every 10 ms, of which only the level and brightness count. */
record Levels(List<VoiceFrame> frames) {
  private static final VoiceFrame SILENCE = new VoiceFrame(0, false, 0, LevelMeter.SILENCE_DB, 0);

  VoiceFrame at(int frame) {
    return frames.isEmpty() ? SILENCE : frames.get(Math.min(frame, frames.size() - 1));
  }

  Levels from(int frame) {
    return new Levels(frames.subList(Math.min(frame, frames.size()), frames.size()));
  }
}
