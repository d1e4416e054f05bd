package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher, on a stand-in for a Mac. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    script("app/cantaor", Files.readString(Path.of("cantaor")));
    script("bin/uname", "echo Darwin");
  }

  @Test
  void theStubThatMacosHasInPlaceOfJavaIsNotTakenForJava() throws Exception {
    script("bin/java", "echo 'Unable to locate a Java Runtime.' >&2; exit 1");
    assertThat(launch(1)).startsWith("cantaor: needs Java 17 or later").hasLineCount(1);
  }

  @Test
  void anOldJavaIsRefusedAndANewOneIsRun() throws Exception {
    script("bin/java", "echo 'java version \"1.8.0_401\"' >&2");
    assertThat(launch(1)).startsWith("cantaor: needs Java 17 or later");
    script("bin/java", "echo 'openjdk version \"21\" 2023-09-19' >&2; echo \"$*\"");
    assertThat(launch(0)).contains("org.cantaor.cli.Main demo");
  }

  @Test
  void aPackageRunsItsOwnJava() throws Exception {
    script("bin/java", "exit 1");
    script("runtime/Contents/Home/bin/java", "echo our own");
    Files.createFile(folder.resolve("app/cantaor.cfg"));
    assertThat(launch(0)).isEqualTo("our own\n");
  }

  private String launch(int status) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("app/cantaor").toString(), "demo");
    builder.environment().remove("JAVA_HOME");
    builder.environment().merge("PATH", folder.resolve("bin") + ":", (path, bin) -> bin + path);
    try (LiveRun run = new LiveRun(folder, builder)) {
      assertThat(run.exitStatus()).as(run.said()).isEqualTo(status);
      return run.said();
    }
  }

  private void script(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + text + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
