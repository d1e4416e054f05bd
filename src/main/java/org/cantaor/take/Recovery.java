package org.cantaor.take;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cantaor.midi.MidiSettings;

/** Finishes takes: from the journal to the result files, after a crash or a normal end alike. */
public final class Recovery {
  private static final List<Format> FORMATS =
      List.of(Format.NOTES, Format.MID, Format.LIVE, Format.F0);

  private Recovery() {}

  /** The takes in a folder, or the folder itself, that are unfinished. Some may be running. */
  public static List<TakeFolder> unfinished(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return Stream.concat(Stream.of(folder), children.sorted())
          .filter(TakeFolder::isTake)
          .map(TakeFolder::new)
          .filter(take -> Files.exists(take.unfinishedMark()))
          .toList();
    }
  }

  /** Whether the take is unfinished and no process is working on it. */
  public static boolean isAbandoned(TakeFolder take) throws IOException {
    Optional<TakeLock> lock = TakeLock.tryAcquire(take);
    if (lock.isPresent()) {
      lock.get().close();
    }
    return lock.isPresent();
  }

  /** Empty, and nothing is touched, if a running process has the take. */
  public static Optional<Summary> recover(TakeFolder take) throws IOException {
    Optional<TakeLock> seized = TakeLock.tryAcquire(take);
    if (seized.isEmpty()) {
      return Optional.empty();
    }
    try (TakeLock lock = seized.get()) {
      Summary summary = finish(take);
      lock.markFinished();
      return Optional.of(summary);
    }
  }

  /** It only adds to the take, so it may be interrupted and run again. */
  static Summary finish(TakeFolder take) throws IOException {
    MidiSettings given = Manifest.read(take.manifest());
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(take.path(), WholeFile.PART_GLOB)) {
      for (Path part : parts) {
        Files.delete(part);
      }
    }
    try (FileChannel file = FileChannel.open(take.journal())) {
      Journal journal = new Journal(file);
      MidiSettings midi = journal.timed(given);
      Transcription all = journal.transcription("");
      for (Format format : FORMATS) {
        format.save(all, midi, take.file(format));
      }
      if (all.guitar().get().plays()) {
        for (Format format : List.of(Format.CHORDS, Format.GUITAR)) {
          format.save(all, midi, take.file(format));
        }
      }
      if (Files.exists(take.audio())) {
        GrowingWav.repair(take.audio());
      }
      take.syncNames();
      return journal.summary();
    }
  }
}
