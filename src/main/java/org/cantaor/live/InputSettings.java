package org.cantaor.live;

import java.util.List;
import org.cantaor.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Where a performance's sound comes from.
 *
 * @param source part of a device's name, or empty for the system's input; {@code jack}, or {@code
 *     jack:} and part of a name there; {@code -} for WAV on stdin; or a file, which is played at
 *     its own speed. Null is the demo
 * @param channels counted from 1. None means all
 * @param bufferFrames of an ALSA device. Other systems get an ample buffer
 * @param track of a file, counted from 1, or 0 for the one with singing
 */
public record InputSettings(
    @Nullable String source, List<Integer> channels, int bufferFrames, int track) {
  public static final int DEFAULT_BUFFER_FRAMES = Integer.parseInt(Setting.BUFFER.usual());

  public InputSettings {
    channels = List.copyOf(channels);
  }

  public InputSettings(@Nullable String source, List<Integer> channels, int bufferFrames) {
    this(source, channels, bufferFrames, 0);
  }

  public static InputSettings demo(List<Integer> channels) {
    return new InputSettings(null, channels, DEFAULT_BUFFER_FRAMES);
  }

  public boolean isDemo() {
    return source == null;
  }
}
