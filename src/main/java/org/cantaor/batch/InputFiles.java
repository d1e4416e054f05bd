package org.cantaor.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cantaor.text.Failures;

/** The files that were named, and the recordings in the folders that were, each once. */
final class InputFiles {
  /** A recording, and the folder of its results, which mirrors its place in the named folder. */
  record Input(Path file, Path resultFolder) {}

  private static final Set<String> RECORDINGS =
      Set.of(
          ("wav wave bwf rf64 w64 aif aiff aifc caf au flac ogg oga opus mp2 mp3 m4a m4b aac ac3 amr"
                  + " ape wv wma mka mp4 m4v mov mkv webm avi 3gp flv mpg mpeg mts m2ts wmv")
              .split(" "));

  private final List<Input> found = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Consumer<String> problems;

  private InputFiles(Consumer<String> problems) {
    this.problems = problems;
  }

  static List<Input> find(List<Path> named, Path resultFolder, Consumer<String> problems) {
    InputFiles inputs = new InputFiles(problems);
    for (Path path : named) {
      if (!Files.isDirectory(path)) {
        inputs.add(path, resultFolder);
      } else if (inputs.search(path, resultFolder) == 0) {
        problems.accept(path + " holds no audio files");
      }
    }
    return inputs.found;
  }

  private void add(Path file, Path resultFolder) {
    if (seen.add(file.toAbsolutePath().normalize())) {
      found.add(new Input(file, resultFolder));
    }
  }

  /** Counts the recordings. Hidden files and links to folders are passed over. */
  private int search(Path folder, Path resultFolder) {
    int count = 0;
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (name.startsWith(".")) {
          continue;
        }
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          count += search(entry, resultFolder.resolve(entry.getFileName()));
        } else if (Files.isRegularFile(entry) && RECORDINGS.contains(extension)) {
          add(entry, resultFolder);
          count++;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      problems.accept(Failures.describe(e).toString());
    }
    return count;
  }
}
