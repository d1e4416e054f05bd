package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.take.PatientMove;
import org.cantaor.take.WholeFile;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;

/** A hidden folder in which results are written, so that they appear whole or not at all. */
final class PendingResults implements AutoCloseable {
  private final Path destination;
  private final Path folder;
  private final Thread cleaner = new Thread(this::discard);

  PendingResults(Path destination) throws IOException {
    this.destination = destination;
    try {
      WholeFile.makeFolder(destination);
      folder = Files.createTempDirectory(destination.toAbsolutePath(), ".cantaor-");
    } catch (IOException e) {
      throw new IOException(
          "cannot write in " + destination.toAbsolutePath() + ": " + Failures.reason(e), e);
    }
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  Path folder() {
    return folder;
  }

  synchronized void publish() throws IOException {
    for (Path file : files()) {
      Path result = destination.resolve(file.getFileName());
      try {
        PatientMove.move(file, result, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw new Problem(e, "text.cannot-write", result, Failures.reason(e));
      }
    }
  }

  @Override
  public void close() {
    discard();
    ShutdownHooks.remove(cleaner);
  }

  private synchronized void discard() {
    try {
      for (Path file : files()) {
        Files.deleteIfExists(file);
      }
      Files.delete(folder);
    } catch (IOException e) {
      folder.toFile().deleteOnExit();
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
