package org.cantaor.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cantaor.music.GuitarPart.Stretch;
import org.cantaor.music.GuitarPart.Stroke;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuitarPartTest {
  @ParameterizedTest
  @CsvSource({
    "F:min Eb:maj C#:maj C:maj C:maj, 3, por medio",
    "B:min A:maj G:maj F#:maj F#:maj, 2, por arriba",
    "C:min Bb:maj Ab:maj G:maj G:7, 3, por arriba",
    "Ab:maj C#:maj Eb:maj F:min C:min Bb:min, 1, ''"
  })
  void theChordsTellTheCapoAndThePosition(String chords, int fret, String position) {
    ChordTally tally = tally(chords, 4);
    assertThat(tally.capo()).hasValue(fret);
    assertThat(tally.position(fret)).isEqualTo(position);
  }

  @ParameterizedTest
  @CsvSource({
    "por medio or with the capo on 5, D:min C:maj Bb:maj A:maj A:maj, 4",
    "three chords of any song, D:maj G:maj A:maj, 10",
    "too little of them, F:min Eb:maj C#:maj C:maj C:maj, 1",
    "no chord, N, 60"
  })
  void aDoubtfulCapoIsLeftUnset(String why, String chords, double secondsEach) {
    assertThat(tally(chords, secondsEach).capo()).as(why).isEmpty();
  }

  @Test
  void theGuitarIsAloneInAFalsetaAndNotInABreathOrAfterAKnock() {
    List<Stroke> strokes =
        DoubleStream.concat(
                DoubleStream.iterate(1, at -> at <= 30, at -> at + 0.5),
                DoubleStream.of(40, 42, 44))
            .mapToObj(at -> new Stroke(at, 1))
            .toList();
    List<Note> notes =
        List.of(
            new Note(6, 8, 60, 60, 80), new Note(11, 12, 60, 60, 80), new Note(25, 28, 60, 60, 80));
    assertThat(new GuitarPart(0, List.of(), strokes, List.of()).alone(notes))
        .containsExactly(new Stretch(1, 6), new Stretch(12, 25));
  }

  private static ChordTally tally(String chords, double secondsEach) {
    ChordTally tally = new ChordTally();
    List.of(chords.split(" ")).forEach(name -> tally.add(Chord.named(name), secondsEach));
    return tally;
  }
}
