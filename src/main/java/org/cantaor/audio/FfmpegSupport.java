package org.cantaor.audio;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.ffmpeg.global.avformat;
import org.cantaor.text.Message;

/** Whether FFmpeg's native libraries load here, and if not, why. */
public final class FfmpegSupport {
  private FfmpegSupport() {}

  /** Loads them. The reason follows the words "FFmpeg, which". */
  public static Optional<Message> problem() {
    try {
      avformat.avformat_version();
      return Optional.empty();
    } catch (LinkageError e) {
      return Optional.of(whyNot(e));
    }
  }

  static Message whyNot(LinkageError failure) {
    Optional<Message> tooOld = Optional.empty();
    if (Platform.isMac()) {
      tooOld =
          tooOld("macOS", System.getProperty("os.version", ""), Platform.isARM() ? "14" : "13");
    } else if (Platform.isLinux()) {
      tooOld = tooOld("glibc", glibcVersion(), "2.35");
    }
    return tooOld.orElseGet(() -> Message.of("audio.ffmpeg-fails", firstCause(failure)));
  }

  /** An empty version means that the system has no such thing. */
  static Optional<Message> tooOld(String what, String version, String least) {
    return Arrays.compare(numbers(version), numbers(least)) >= 0
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "audio.ffmpeg-needs",
                what,
                least,
                version.isEmpty() ? Message.of("audio.no-version") : version));
  }

  private static int[] numbers(String version) {
    return Arrays.stream(version.split("\\D+"))
        .filter(part -> !part.isEmpty() && part.length() < 10)
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private static String glibcVersion() {
    try {
      return NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
          .getFunction("gnu_get_libc_version")
          .invokeString(new Object[0], false);
    } catch (LinkageError anotherLibc) {
      return "";
    }
  }

  private static String firstCause(Throwable failure) {
    return failure.getCause() != null
        ? firstCause(failure.getCause())
        : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
