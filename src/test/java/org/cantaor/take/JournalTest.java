package org.cantaor.take;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cantaor.notes.NoteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final int[] VERSE = {60, 62, 64, 60, 64, 65, 67, 67, 69, 67, 65, 64, 60, 55, 60};
  private static final List<Integer> TUNE =
      IntStream.range(0, 60).mapToObj(i -> VERSE[i % VERSE.length]).toList();
  private static final List<Integer> SETTLED =
      IntStream.range(0, 60).mapToObj(i -> (int) Math.round(sinking(i))).toList();

  @TempDir Path folder;

  @Test
  void aSingerWhoSinksKeepsTheTune() throws IOException {
    assertThat(keysReadBack(entry -> true)).isEqualTo(TUNE).isNotEqualTo(SETTLED);
  }

  @Test
  void aJournalThatDoesNotSayItsTuningWasGuessedOpensWithTheKeysThatItHad() throws IOException {
    assertThat(keysReadBack(entry -> entry[0] != JournalEntry.GUESSING)).isEqualTo(SETTLED);
  }

  private List<Integer> keysReadBack(Predicate<byte[]> kept) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JournalWriter writer =
        new JournalWriter(
            () -> NoteSettings.DEFAULT,
            entry -> bytes.write(entry, 0, kept.test(entry) ? entry.length : 0));
    for (int i = 0; i < TUNE.size(); i++) {
      writer.settledNote(0.5 * i, 0.5 * i + 0.4, SETTLED.get(i), sinking(i), 84, -0.01 * i);
    }
    writer.finished(31, 0);
    List<Integer> keys = new ArrayList<>();
    try (FileChannel file =
        FileChannel.open(Files.write(folder.resolve("j"), bytes.toByteArray()))) {
      new Journal(file).notes().forEach(note -> keys.add(note.key()));
    }
    return keys;
  }

  private static double sinking(int note) {
    return TUNE.get(note) - note / 60.0;
  }
}
