package org.cantaor.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.sound.sampled.AudioSystem;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Cantaor.Result;
import org.cantaor.fixtures.Tools;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Metre;
import org.cantaor.take.Take;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixture is a synthetic take of version 1, left by a crash. Every release must open it. */
class RecoverCommandTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/version-1/take");
  private static final String NOTES =
      "onset,offset,midi,pitch,velocity\n0.0500,0.2500,57,57.100,80\n0.2500,0.4500,59,59.100,90";

  @TempDir Path takes;

  @Test
  void finishesATakeOfVersionOneOnce() throws Exception {
    Path take = crashed("a");
    Result result = Cantaor.run("recover", takes);
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains(take.toString(), "2 notes");
    assertThat(take.resolve("take.notes.csv")).hasContent(NOTES);
    assertThat(take.resolve("take.live.csv")).content().contains("0.100000,0.300000,57,70");
    assertThat(AudioSystem.getAudioFileFormat(take.resolve("take.wav").toFile()).getFrameLength())
        .isEqualTo(4000);
    assertThat(Tools.run("midicsv", take.resolve("take.mid").toString()))
        .contains("Tempo, 600000", "Control_c, 1, 6, 12", "1, 400, Note_on_c, 1, 71, 90");
    assertThat(Take.read(take).curve()).hasSize(50);

    Files.writeString(take.resolve("take.notes.csv"), "corrected");
    assertThat(Cantaor.run("recover", takes).err()).contains("no take");
    assertThat(take.resolve("take.notes.csv")).hasContent("corrected");
  }

  @Test
  void theGuitarIsRecoveredWithLiveChordsWhereNoneHadSettled() throws IOException {
    Path take = crashed("a");
    byte[] guitar = Files.readAllBytes(VERSION_1.resolveSibling("guitar.journal"));
    Path journal = take.resolve("take.journal");
    byte[] sung = Files.readAllBytes(journal);
    Files.write(Files.write(journal, guitar), sung, APPEND);
    assertThat(Cantaor.run("recover", take).status()).isZero();
    assertThat(take.resolve("take.notes.csv")).hasContent(NOTES);
    assertThat(take.resolve("take.chords.csv"))
        .hasContent("start,end,chord\n0.0000,0.1000,N\n0.1000,1.3000,A:min\n1.3000,2.0000,E:7");
    assertThat(Take.read(take).guitar())
        .returns(-8.0, GuitarPart::tuningCents)
        .returns(List.of(1.2), GuitarPart::beats)
        .returns(2, part -> part.strokes().size());
  }

  @Test
  void theClockAndTheTapsAreRecovered() throws IOException {
    Path take = crashed("a");
    Path journal = take.resolve("take.journal");
    byte[] sung = Files.readAllBytes(journal);
    Files.write(
        Files.write(journal, Files.readAllBytes(VERSION_1.resolveSibling("clock.journal"))),
        sung,
        APPEND);
    assertThat(Cantaor.run("recover", take).status()).isZero();
    GivenBeats beats = Take.read(take).midi().score().beats();
    Metre.Signature waltz = new Metre.Signature(3, 4);
    assertThat(beats.marks())
        .containsExactly(
            new GivenBeats.Mark(0.1, 17, 0, waltz, 90, true, true),
            new GivenBeats.Mark(1.1, 17, 1.5, waltz, 90, false, true));
    assertThat(beats.taps())
        .containsExactly(new GivenBeats.Tap(1.2, true), new GivenBeats.Tap(1.7, false));
  }

  @Test
  void passesOverWhatAPowerCutLeaves() throws IOException {
    Path take = crashed("a");
    byte[] journal = Files.readAllBytes(take.resolve("take.journal"));
    Arrays.fill(journal, 100, 300, (byte) 0);
    Files.write(take.resolve("take.journal"), journal);
    Files.write(take.resolve("take.journal"), new byte[4096 + 7], APPEND);
    Files.writeString(take.resolve(".cantaor-1.part"), "half a result");
    assertThat(Cantaor.run("recover", take).status()).isZero();
    assertThat(take.resolve("take.notes.csv")).hasContent(NOTES);
    assertThat(take.resolve(".cantaor-1.part")).doesNotExist();
  }

  @Test
  void noDamageToAnyFileGivesAnInternalErrorOrAnotherNote() throws IOException {
    Random random = new Random(4);
    for (int i = 0; i < 30; i++) {
      Path take = crashed("take " + i);
      Path file = take.resolve(new String[] {"take.journal", "take.wav", "take.properties"}[i % 3]);
      byte[] bytes = Files.readAllBytes(file);
      for (int flips = 0; flips < 3; flips++) {
        bytes[random.nextInt(i % 3 == 1 ? 80 : bytes.length)] = (byte) random.nextInt();
      }
      Files.write(
          file, Arrays.copyOf(bytes, i % 2 == 0 ? bytes.length : random.nextInt(bytes.length)));
      Result result = Cantaor.run("recover", take);
      if (result.status() == 0) {
        assertThat(Files.readAllLines(take.resolve("take.notes.csv")))
            .isSubsetOf(NOTES.lines().toList());
      } else {
        assertThat(result.err()).contains("take.properties is damaged");
      }
    }
  }

  @Test
  void aNewerTakeIsRefusedUntouchedAndTheRestAreRecovered() throws IOException {
    Path newer = crashed("a");
    Files.writeString(newer.resolve("take.properties"), "version=2\n");
    Path ours = crashed("b");
    Result result = Cantaor.run("recover", takes);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("version 2", "newer cantaor").hasLineCount(1);
    assertThat(newer.toFile().list()).containsExactlyInAnyOrder(VERSION_1.toFile().list());
    assertThat(ours.resolve("take.notes.csv")).hasContent(NOTES);
  }

  @Test
  void aMissingFolderIsAnError() {
    Result result = Cantaor.run("recover", takes.resolve("nope"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("nope: no such folder");
  }

  private Path crashed(String name) throws IOException {
    Path take = Files.createDirectory(takes.resolve(name));
    try (Stream<Path> files = Files.list(VERSION_1)) {
      for (Path file : files.toList()) {
        Files.copy(file, take.resolve(file.getFileName()));
      }
    }
    return take;
  }
}
