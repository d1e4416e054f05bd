package org.cantaor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tempo;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;
import org.cantaor.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that tell one recording's score what the sound cannot. */
final class ScoreFiles {
  private static final int MOST_BYTES = 2 << 20;

  @Option(
      names = "--lyrics",
      paramLabel = "FILE",
      description = "The words, a line for each sung line. A hyphen parts syllables.")
  @Nullable Path lyrics;

  @Option(
      names = "--beats",
      paramLabel = "FILE",
      description = "The beats' times in seconds, one a line. The label 1 marks a bar's first.")
  @Nullable Path beats;

  MidiSettings addTo(MidiSettings midi) throws IOException {
    ScoreSettings score = midi.score();
    if (lyrics != null) {
      score = score.withPage(read(lyrics, score.page()::withLyrics));
    }
    if (beats != null) {
      if (score.tempo().given() == Tempo.Given.FREE) {
        throw new IOException("--beats gives the score bars, and --tempo free takes them away");
      }
      score = score.withBeats(read(beats, GivenBeats::parse));
    }
    return midi.withScore(score);
  }

  private static <T> T read(Path file, Function<String, T> parser) throws IOException {
    byte[] bytes = TextFile.bytes(file);
    if (bytes.length > MOST_BYTES) {
      throw new Problem("text.cannot-read", file, "it is larger than 2 MB");
    }
    try {
      return parser.apply(String.join("\n", TextFile.lines(file, bytes)));
    } catch (IllegalArgumentException e) {
      throw new Problem(e, "text.cannot-read", file, Failures.reason(e));
    }
  }
}
