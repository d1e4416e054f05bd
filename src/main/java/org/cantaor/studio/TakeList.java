package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.Format;
import org.cantaor.take.PatientMove;
import org.cantaor.take.Recovery;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeGlance;
import org.cantaor.take.TakeLabel;
import org.cantaor.take.WholeFile;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.cantaor.web.Refusal;

/**
 * The folder of takes, and its bin. A page names a take by an id that is only ever looked up among
 * the folders that were listed, so no id can lead anywhere else.
 */
final class TakeList {
  /** As studio/server.js reads it. {@code changedMillis} moves when the notes are edited. */
  record Entry(
      String id,
      String name,
      long startedMillis,
      long changedMillis,
      double seconds,
      boolean hasAudio,
      State state,
      Message problem) {}

  enum State {
    READY,
    RECORDING,
    DAMAGED
  }

  private static final Pattern PLAIN = Pattern.compile("[\\w-]{1,80}");

  private final Path folder;
  private final Path bin;
  private final Consumer<Message> notices;
  private final Map<String, Path> listed = new ConcurrentHashMap<>();
  private final Map<Path, Message> unrepaired = new ConcurrentHashMap<>();
  private final AtomicLong changes = new AtomicLong();

  TakeList(Path folder, Consumer<Message> notices) {
    this.folder = folder.toAbsolutePath();
    this.notices = notices;
    bin = this.folder.resolve(".bin");
  }

  Path folder() {
    return folder;
  }

  /** Changes with the list, also when another program adds a take. */
  long revision() {
    return changes.get() + folder.toFile().lastModified();
  }

  void changed() {
    changes.incrementAndGet();
  }

  /** The newest first. */
  List<Entry> takes() throws IOException {
    return entries(folder);
  }

  List<Entry> binned() throws IOException {
    return entries(bin);
  }

  /**
   * Finishes the takes that a crash left unfinished, and brings corrected files up to their edits.
   * Listing and exporting change no file, and tell what could not be repaired.
   */
  void repair() throws IOException {
    synchronized (unrepaired) {
      for (Path path : folders(folder)) {
        TakeFolder take = new TakeFolder(path);
        try {
          if (TakeGlance.isUnfinished(take) && Recovery.recover(take).isPresent()) {
            notices.accept(Message.of("studio.recovered"));
            changed();
          }
          CorrectedTake.catchUp(take);
          unrepaired.remove(path);
        } catch (IOException e) {
          unrepaired.put(path, Failures.describe(e));
        }
      }
    }
  }

  Entry entry(Path path) {
    TakeFolder take = new TakeFolder(path);
    State state = State.READY;
    Message problem = Message.NONE;
    double seconds = 0;
    try {
      if (TakeGlance.isUnfinished(take)) {
        problem = unrepaired.getOrDefault(path, Message.NONE);
        state = problem.equals(Message.NONE) ? State.RECORDING : State.DAMAGED;
      } else {
        seconds = TakeGlance.seconds(take);
      }
    } catch (IOException e) {
      state = State.DAMAGED;
      problem = Failures.describe(e);
    }
    return new Entry(
        id(path),
        TakeLabel.read(take),
        TakeGlance.started(take).toEpochMilli(),
        take.file(Format.NOTES).toFile().lastModified(),
        seconds,
        take.audio().toFile().isFile(),
        state,
        problem);
  }

  TakeFolder find(String id) throws IOException {
    Path path = listed.get(id);
    if (path == null || !TakeFolder.isTake(path)) {
      listed.remove(id);
      folders(folder);
      folders(bin);
      path = listed.get(id);
    }
    if (path == null) {
      throw new Refusal(HTTP_NOT_FOUND, "studio.take-gone");
    }
    return new TakeFolder(path);
  }

  void rename(String id, String name) throws IOException {
    TakeLabel.write(find(id), name);
    changed();
  }

  Entry moveToBin(String id) throws IOException {
    Path take = find(id).path();
    if (entry(take).state() == State.RECORDING) {
      throw new Refusal(HTTP_CONFLICT, "live.stop-first");
    }
    return moveInto(bin, take);
  }

  Entry restore(String id) throws IOException {
    return moveInto(folder, find(id).path());
  }

  /** Takes a finished take over from elsewhere on the same disk. */
  Entry adopt(Path take) throws IOException {
    return moveInto(folder, take);
  }

  synchronized void emptyBin() throws IOException {
    try {
      for (Path take : folders(bin)) {
        new TakeFolder(take).delete();
      }
    } finally {
      changed();
    }
  }

  private synchronized Entry moveInto(Path parent, Path take) throws IOException {
    WholeFile.makeFolder(parent);
    Path target = parent.resolve(take.getFileName());
    for (int attempt = 2; !tryMove(take, target); attempt++) {
      target = parent.resolve(take.getFileName() + "_" + attempt);
    }
    Message problem = unrepaired.remove(take);
    if (problem != null) {
      unrepaired.put(target, problem);
    }
    changed();
    return entry(target);
  }

  private static boolean tryMove(Path from, Path to) throws IOException {
    try {
      PatientMove.move(from, to);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    } catch (IOException e) {
      throw new Problem(e, "studio.cannot-move", from, Failures.reason(e));
    }
  }

  private List<Entry> entries(Path parent) throws IOException {
    return folders(parent).stream()
        .map(this::entry)
        .sorted(Comparator.comparingLong(Entry::startedMillis).thenComparing(Entry::id).reversed())
        .toList();
  }

  private List<Path> folders(Path parent) throws IOException {
    List<Path> takes = new ArrayList<>();
    if (Files.isDirectory(parent)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(parent, TakeFolder::isTake)) {
        children.forEach(takes::add);
      } catch (IOException e) {
        throw new Problem(e, "text.cannot-read", parent, Failures.reason(e));
      }
    }
    takes.forEach(take -> listed.put(id(take), take));
    return takes;
  }

  /** Safe in a link as it is, and the same after a restart. */
  private String id(Path take) {
    String name = String.valueOf(take.getFileName());
    String id =
        PLAIN.matcher(name).matches()
            ? name
            : UUID.nameUUIDFromBytes(take.toUri().toString().getBytes(UTF_8)).toString();
    return bin.equals(take.getParent()) ? "bin." + id : id;
  }
}
