package org.cantaor.take;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the files of one take lie. The folder may be renamed; the files in it may not. */
public record TakeFolder(Path path) {
  private static final String NAME = "take";
  private static final DateTimeFormatter STARTED =
      DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);
  private static final Pattern TIMED_NAME = Pattern.compile("([\\d-]{10}_[\\d-]{8})(_\\d+)*");

  /** Makes a folder that did not exist, named for the time. */
  static TakeFolder create(Path takes, LocalDateTime now) throws IOException {
    WholeFile.makeFolder(takes);
    int attempt = 1;
    while (true) {
      Path path = takes.resolve(STARTED.format(now) + (attempt == 1 ? "" : "_" + attempt));
      try {
        return new TakeFolder(Files.createDirectory(path));
      } catch (FileAlreadyExistsException taken) {
        attempt++;
      }
    }
  }

  /** Empty if the user has renamed the folder. */
  Optional<LocalDateTime> namedTime() {
    Matcher name = TIMED_NAME.matcher(String.valueOf(path.getFileName()));
    try {
      return name.matches()
          ? Optional.of(LocalDateTime.parse(name.group(1), STARTED))
          : Optional.empty();
    } catch (DateTimeParseException noSuchTime) {
      return Optional.empty();
    }
  }

  public static boolean isTake(Path path) {
    return Files.isRegularFile(new TakeFolder(path).manifest());
  }

  public Path file(Format format) {
    return format.file(path, NAME);
  }

  /** It does not exist if the audio was switched off. */
  public Path audio() {
    return path.resolve(NAME + ".wav");
  }

  Path manifest() {
    return path.resolve(NAME + ".properties");
  }

  Path journal() {
    return path.resolve(NAME + ".journal");
  }

  /** Exists until the result files are written, and is locked by whoever works on the take. */
  Path unfinishedMark() {
    return path.resolve("unfinished");
  }

  /** Makes the names of the folder and its files outlast a power cut, where the system can. */
  void syncNames() {
    for (Path folder : new Path[] {path, path.resolve("..")}) {
      try (FileChannel names = FileChannel.open(folder)) {
        names.force(true);
      } catch (IOException windowsOpensNoFolders) {
        return;
      }
    }
  }

  /** With all that is in it. A link is removed, and what it leads to stays. */
  public void delete() throws IOException {
    try (Stream<Path> paths = Files.walk(path)) {
      for (Path each : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
  }
}
