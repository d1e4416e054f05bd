package org.cantaor.settings;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cantaor.take.PatientMove;
import org.cantaor.take.WholeFile;
import org.cantaor.text.Mistake;

/** Named settings, each a profile in one folder. */
public final class Singers {
  private static final String SUFFIX = ".profile";
  private static final long FRESH_NANOS = 5_000_000_000L;

  /** What every system takes as a file's name. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?!(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)|\\.)[^\\\\/:*?\"<>|\\p{Cc}]{1,60}");

  private final Path folder;
  private final Map<String, Map<String, String>> known = new TreeMap<>();
  private long readNanos = System.nanoTime() - FRESH_NANOS;
  private String lastUsed = "";

  public Singers(Path folder) {
    this.folder = folder;
  }

  /** The file that the user named, or else the profile of the studio's singer of that name. */
  public Path profile(String fileOrName) {
    Path file = Path.of(fileOrName);
    if (Files.exists(file) || !NAME.matcher(fileOrName).matches()) {
      return file;
    }
    Path saved = folder.resolve(fileOrName + SUFFIX);
    return Files.exists(saved) ? saved : file;
  }

  public synchronized List<String> names() {
    if (System.nanoTime() - readNanos >= FRESH_NANOS) {
      readAll();
    }
    return List.copyOf(known.keySet());
  }

  /** The singer whose settings these are, or empty. */
  public synchronized String inForce(Values values) {
    Map<String, String> own = own(values.texts());
    return own.equals(known.get(lastUsed))
        ? lastUsed
        : known.keySet().stream()
            .filter(name -> own.equals(known.get(name)))
            .findFirst()
            .orElse("");
  }

  public synchronized void save(String name, Values values) throws IOException {
    keepOld(name);
    Profile.write(file(name), own(values.texts()));
    lastUsed = name.strip();
    readAll();
  }

  public synchronized void forget(String name) throws IOException {
    keepOld(name);
    Files.deleteIfExists(file(name));
    readAll();
  }

  /** Brings back the profile that was last replaced or forgotten under this name. */
  public synchronized void restore(String name) throws IOException {
    PatientMove.move(oldFile(name), file(name), StandardCopyOption.REPLACE_EXISTING);
    readAll();
  }

  private void keepOld(String name) throws IOException {
    if (Files.exists(file(name))) {
      WholeFile.write(oldFile(name), out -> Files.copy(file(name), out));
    }
  }

  private Path oldFile(String name) {
    return file(name).resolveSibling(file(name).getFileName() + ".old");
  }

  /** What turns the present settings into this singer's. */
  public synchronized Map<String, String> changesFor(String name, Values present)
      throws IOException {
    Map<String, String> changes = new HashMap<>();
    own(present.texts()).keySet().forEach(key -> changes.put(key, ""));
    changes.putAll(own(Profile.settings(file(name))));
    lastUsed = name.strip();
    return changes;
  }

  private Path file(String name) {
    if (!NAME.matcher(name.strip()).matches()) {
      throw new Mistake("settings.bad-singer-name");
    }
    return folder.resolve(name.strip() + SUFFIX);
  }

  private void readAll() {
    readNanos = System.nanoTime();
    known.clear();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        known.put(name.substring(0, name.length() - SUFFIX.length()), readOrMark(file));
      }
    } catch (IOException noSingersYet) {
      known.clear();
    }
  }

  /** A profile with a mistake stays in the menu, where choosing it names the mistake. */
  private Map<String, String> readOrMark(Path file) {
    try {
      return own(Profile.settings(file));
    } catch (IOException | IllegalArgumentException wrong) {
      return Map.of("", "unreadable");
    }
  }

  private static Map<String, String> own(Map<String, String> settings) {
    Map<String, String> own = new TreeMap<>(settings);
    own.keySet().removeIf(key -> Setting.called(key).orElseThrow().is(Setting.Trait.ROOM));
    return own;
  }
}
