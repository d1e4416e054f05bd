package org.cantaor.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cantaor.take.Format;
import org.cantaor.take.Take;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.WholeFile;
import org.cantaor.text.Failures;

/**
 * Keeps a take's own result files as corrected. They are made from the edits, which are saved
 * first, so after a crash they are at worst older than the edits and are made again. Each is kept
 * as it was in {@value #FIRST_VERSION} before it is first replaced.
 */
final class TakeFiles {
  static final String FIRST_VERSION = "first-version";

  /** Held from reading or saving edits until their files are written, so the newest come last. */
  static final Object WRITING = new Object();

  private static final List<Format> ALWAYS = List.of(Format.MID, Format.NOTES, Format.F0);

  private final TakeFolder folder;
  private final TakeFolder firstVersion;
  private final Take take;
  private final Sheet first;

  TakeFiles(Path path, Take take) {
    folder = new TakeFolder(path);
    firstVersion = new TakeFolder(path.resolve(FIRST_VERSION));
    this.take = take;
    first = Sheet.of(take);
  }

  /** Reads nothing but the files' times unless they are behind. */
  static void catchUp(Path path, String title) throws IOException {
    synchronized (WRITING) {
      EditsFile edits = new EditsFile(path);
      Optional<Sheet> sheet = areBehind(path, edits.path()) ? edits.read() : Optional.empty();
      if (sheet.isPresent()) {
        new TakeFiles(path, Take.read(path)).write(sheet.get(), title);
      }
    }
  }

  Sheet first() {
    return first;
  }

  void write(Sheet sheet, String title) throws IOException {
    Exports exports = new Exports(new Levels(take.curve()), take.midi(), title);
    for (Format format : formatsOf(folder)) {
      Path own = folder.file(format);
      Path kept = firstVersion.file(format);
      if (!Files.exists(kept)) {
        makeFolder(firstVersion.path());
        WholeFile.write(
            kept,
            Files.isRegularFile(own) ? copyOf(own) : out -> exports.write(first, format, out));
      }
      // The first curve's file also has the guesses where no voice was heard, which a sheet has
      // not.
      boolean asAtFirst =
          format == Format.F0 ? Arrays.equals(sheet.curve(), first.curve()) : sheet.sameAs(first);
      WholeFile.write(own, asAtFirst ? copyOf(kept) : out -> exports.write(sheet, format, out));
    }
  }

  private static boolean areBehind(Path path, Path edits) throws IOException {
    if (!TakeFolder.isTake(path) || !Files.isRegularFile(edits)) {
      return false;
    }
    TakeFolder folder = new TakeFolder(path);
    FileTime edited = Files.getLastModifiedTime(edits);
    for (Format format : formatsOf(folder)) {
      Path own = folder.file(format);
      // Equal times prove nothing: some disks count in steps of 2 s.
      if (!Files.exists(own) || Files.getLastModifiedTime(own).compareTo(edited) <= 0) {
        return true;
      }
    }
    // A copied take has its times in any order, and edits of version 1 corrected no file.
    return !Files.isDirectory(path.resolve(FIRST_VERSION));
  }

  /** The live notes are what was sent, and the level what was heard: no edit changes them. */
  private static List<Format> formatsOf(TakeFolder folder) {
    return List.of(Format.values()).stream()
        .filter(format -> format != Format.LIVE && format != Format.ENERGY)
        .filter(format -> ALWAYS.contains(format) || Files.exists(folder.file(format)))
        .toList();
  }

  private static WholeFile.Content copyOf(Path file) {
    return out -> Files.copy(file, out);
  }

  private static void makeFolder(Path path) throws IOException {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectory(path);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + path + ": " + Failures.reason(e), e);
    }
  }
}
