package org.cantaor.take;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tonality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestTest {
  private static final String WITHOUT_A_SCORE =
      "version=1\nbend=off\nbend-range=2\nmidi-channel=1\ntranspose=0\nlegato=false\ntempo=96.0\n";

  @TempDir Path folder;

  @Test
  void keepsWhatWasSaidOfTheScore() throws IOException {
    ScoreSettings score =
        ScoreSettings.DEFAULT.withTonality(Tonality.parse("F# flamenco")).withTempo("~90");
    MidiSettings midi =
        MidiSettings.DEFAULT
            .withGuitarChannel(5)
            .withScore(score.withMetre("compas").withQuantize("1/8").withCapo("3"));
    Manifest.write(folder.resolve("take"), midi);
    assertThat(Manifest.read(folder.resolve("take"))).isEqualTo(midi);
  }

  @Test
  void aTakeThatSaysNothingOfAScoreKeepsItsTempo() throws IOException {
    MidiSettings midi = Manifest.read(Files.writeString(folder.resolve("take"), WITHOUT_A_SCORE));
    assertThat(midi.tempoBpm()).isEqualTo(96);
    assertThat(midi.score()).isEqualTo(ScoreSettings.DEFAULT);
  }

  @Test
  void aWrongMetreIsCalledDamage() throws IOException {
    Path file = Files.writeString(folder.resolve("take"), WITHOUT_A_SCORE + "score-metre=4/5\n");
    assertThatThrownBy(() -> Manifest.read(file)).hasMessageContainingAll("is damaged", "4/5");
  }
}
