package org.cantaor.take;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cantaor.notation.Heading;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/**
 * A take with its edits. Its own result files are made from the edits, which are saved first, so
 * after a crash they are at worst older than the edits and are made again. Each is kept as it was
 * in {@value #FIRST_VERSION} before it is first replaced.
 */
public final class CorrectedTake {
  private static final String FIRST_VERSION = "first-version";

  /** Held from reading or saving edits until their files are written, so the newest come last. */
  private static final Object WRITING = new Object();

  private static final List<Format> ALWAYS = List.of(Format.MID, Format.NOTES, Format.F0);

  /** What was sent, and the level that was heard: no edit changes them. */
  private static final List<Format> UNEDITED = List.of(Format.LIVE, Format.GUITAR, Format.ENERGY);

  private final TakeFolder folder;
  private final TakeFolder firstVersion;
  private final Take take;
  private final Sheet first;

  public CorrectedTake(Path path, Take take) {
    folder = new TakeFolder(path);
    firstVersion = new TakeFolder(path.resolve(FIRST_VERSION));
    this.take = take;
    first = Sheet.of(take);
  }

  /**
   * Makes a take's own files the corrected ones, if a crash or an older release has not. It reads
   * nothing but the files' times unless they are behind.
   */
  public static void catchUp(TakeFolder folder) throws IOException {
    synchronized (WRITING) {
      if (isBehind(folder)) {
        CorrectedTake take = read(folder);
        take.write(take.current());
      }
    }
  }

  /** Writes a take as it now stands, and changes no file. Leaves the stream open. */
  public static void export(TakeFolder folder, Heading heading, Format format, OutputStream out)
      throws IOException {
    // A score is made afresh, so that it bears the take's present name.
    if (format != Format.MUSICXML
        && Files.isRegularFile(folder.file(format))
        && !isBehind(folder)) {
      Files.copy(folder.file(format), out);
    } else {
      CorrectedTake take = read(folder);
      take.exports(heading).write(take.current(), format, out);
    }
  }

  /** As it was sung. */
  public Sheet first() {
    return first;
  }

  /** Saves the edits, and then the take's own files. Tells why, if only those could not be. */
  public Optional<Message> save(EditsFile edits, Sheet sheet) throws IOException {
    synchronized (WRITING) {
      edits.save(sheet);
      try {
        write(sheet);
        return Optional.empty();
      } catch (IOException failure) {
        return Optional.of(Failures.describe(failure));
      }
    }
  }

  private static CorrectedTake read(TakeFolder folder) throws IOException {
    return new CorrectedTake(folder.path(), Take.read(folder.path()));
  }

  private Sheet current() throws IOException {
    return new EditsFile(folder.path()).readOf(take.summary().seconds()).orElse(first);
  }

  private Exports exports(Heading heading) {
    return new Exports(new Levels(take.curve()), take.midi(), heading);
  }

  private void write(Sheet sheet) throws IOException {
    Exports exports = exports(Heading.english(TakeLabel.title(folder)));
    for (Format format : formatsOf(folder, sheet.guitar().plays())) {
      Path own = folder.file(format);
      Path kept = firstVersion.file(format);
      if (!Files.exists(kept)) {
        makeFolder(firstVersion.path());
        WholeFile.write(
            kept,
            Files.isRegularFile(own) ? copyOf(own) : out -> exports.write(first, format, out));
      }
      // The first curve's file has guesses where no voice was heard, which a sheet has not.
      boolean asAtFirst =
          format == Format.F0 ? Arrays.equals(sheet.curve(), first.curve()) : sheet.sameAs(first);
      WholeFile.write(own, asAtFirst ? copyOf(kept) : out -> exports.write(sheet, format, out));
    }
  }

  private static boolean isBehind(TakeFolder folder) throws IOException {
    Path edits = new EditsFile(folder.path()).path();
    if (!TakeFolder.isTake(folder.path()) || !Files.isRegularFile(edits)) {
      return false;
    }
    FileTime edited = Files.getLastModifiedTime(edits);
    for (Format format : formatsOf(folder, false)) {
      Path own = folder.file(format);
      // Equal times prove nothing: some disks count in steps of 2 s.
      if (!Files.exists(own) || Files.getLastModifiedTime(own).compareTo(edited) <= 0) {
        return true;
      }
    }
    // A copied take has its times in any order, and edits of version 1 corrected no file.
    return !Files.isDirectory(folder.path().resolve(FIRST_VERSION));
  }

  private static List<Format> formatsOf(TakeFolder folder, boolean withChords) {
    return List.of(Format.values()).stream()
        .filter(format -> !UNEDITED.contains(format))
        .filter(
            format ->
                ALWAYS.contains(format)
                    || (withChords && format == Format.CHORDS)
                    || Files.exists(folder.file(format)))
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
      throw new Problem(e, "text.cannot-write", path, Failures.reason(e));
    }
  }
}
