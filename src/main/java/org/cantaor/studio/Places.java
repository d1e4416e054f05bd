package org.cantaor.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where this system keeps a user's settings and music. */
public record Places(Path settings, Path takes) {
  private static final String FOLDER = "cantaor";

  /** A line of xdg-user-dirs' file, which holds the folder's name in the user's language. */
  private static final Pattern MUSIC = Pattern.compile("(?m)^XDG_MUSIC_DIR=\"(\\$HOME/?)?(.*)\"");

  public static Places usual() {
    return of(System.getProperty("os.name"), System.getenv());
  }

  static Places of(String system, Map<String, String> environment) {
    boolean windows = system.startsWith("Windows");
    Path home =
        absolute(environment, windows ? "USERPROFILE" : "HOME")
            .orElseGet(() -> Path.of(System.getProperty("user.home")));
    Path music = home.resolve("Music");
    Path settings;
    if (windows) {
      settings = absolute(environment, "APPDATA").orElse(home.resolve("AppData/Roaming"));
    } else if (system.startsWith("Mac")) {
      settings = home.resolve("Library/Application Support");
    } else {
      settings = absolute(environment, "XDG_CONFIG_HOME").orElse(home.resolve(".config"));
      music = namedMusicFolder(settings.resolve("user-dirs.dirs"), home).orElse(music);
    }
    return new Places(settings.resolve(FOLDER), music.resolve(FOLDER));
  }

  public Path singers() {
    return settings.resolve("singers");
  }

  private static Optional<Path> absolute(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
  }

  private static Optional<Path> namedMusicFolder(Path list, Path home) {
    try {
      Matcher line = MUSIC.matcher(Files.readString(list));
      return line.find() ? Optional.of(home.resolve(line.group(2))) : Optional.empty();
    } catch (IOException | InvalidPathException none) {
      return Optional.empty();
    }
  }
}
