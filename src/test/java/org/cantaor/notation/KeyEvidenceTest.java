package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cantaor.music.Note;
import org.cantaor.notation.KeyProfile.Cue;
import org.junit.jupiter.api.Test;

class KeyEvidenceTest {
  @Test
  void aNoteThatIsLeaptToWeighsMoreThanOneInPassing() {
    KeyEvidence evidence = KeyEvidence.of(Melody.of("A4 B4 C5 F4 F#4", 100).notes());
    assertThat(evidence.count(Cue.SUNG, 5)).isGreaterThan(1.3 * evidence.count(Cue.SUNG, 11));
  }

  @Test
  void aSingerNearConcertPitchIsTakenToBeOnItAndOneFarFromItIsNot() {
    double[] inTune = sungSharp(0);
    assertThat(sungSharp(0.15)).isNotEqualTo(inTune);
    assertThat(sungSharp(0.35)).isEqualTo(inTune);
  }

  private static double[] sungSharp(double semitones) {
    List<Note> notes =
        Melody.of(Melody.TWINKLE, 100).notes().stream()
            .map(it -> new Note(it.onset(), it.offset(), it.key(), it.key() + semitones, 80))
            .toList();
    return KeyEvidence.of(notes).counts(Cue.SUNG);
  }
}
