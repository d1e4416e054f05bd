package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacesTest {
  @TempDir Path home;

  @Test
  void linuxUsesTheMusicFolderInTheUsersLanguage() throws IOException {
    Path settings = Files.createDirectory(home.resolve("ajustes"));
    Files.writeString(
        settings.resolve("user-dirs.dirs"),
        "# XDG_MUSIC_DIR=\"$HOME/old\"\nXDG_MUSIC_DIR=\"$HOME/Mi musica\"\n");

    assertThat(Places.of("Linux", Map.of("HOME", "" + home, "XDG_CONFIG_HOME", "" + settings)))
        .isEqualTo(new Places(settings.resolve("cantaor"), home.resolve("Mi musica/cantaor")));
  }

  @Test
  void eachSystemHasItsUsualPlaces() {
    Map<String, String> environment =
        Map.of("HOME", "" + home, "USERPROFILE", "" + home, "APPDATA", home + "/Roaming");
    Path takes = home.resolve("Music/cantaor");

    assertThat(Places.of("Linux", environment))
        .isEqualTo(new Places(home.resolve(".config/cantaor"), takes));
    assertThat(Places.of("Mac OS X", environment))
        .isEqualTo(new Places(home.resolve("Library/Application Support/cantaor"), takes));
    assertThat(Places.of("Windows 11", environment))
        .isEqualTo(new Places(home.resolve("Roaming/cantaor"), takes));
  }
}
