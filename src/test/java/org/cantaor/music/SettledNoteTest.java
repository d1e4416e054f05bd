package org.cantaor.music;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SettledNoteTest {
  private static final double A_SONG_SECONDS = 100;
  private static final double A_REHEARSAL_SECONDS = 3600;

  @Test
  void isRelabelledOnlyWhenTheFinalTuningRoundsDifferently() {
    assertThat(settled(61, 60.2, 0).under(10, A_SONG_SECONDS).key()).isEqualTo(61);
    assertThat(settled(61, 60.6, 0).under(40, A_SONG_SECONDS).key()).isEqualTo(60);
  }

  @Test
  void aKeyThatWasTakenAt440WhileTheTuningWasInDoubtFollowsItInTheEnd() {
    assertThat(settled(60, 60.3, -45).under(-45, A_SONG_SECONDS).key()).isEqualTo(61);
  }

  @Test
  void staysInTheScale() {
    SettledNote note =
        new SettledNote(new Note(1, 2, 60, 60.4, 80), 0, Scale.parse("C major"), true);
    assertThat(note.under(-40, A_SONG_SECONDS).key()).as("not C#").isEqualTo(60);
  }

  @Test
  void keepsItsKeyWhenTheSingerHasLongSinceDrifted() {
    assertThat(settled(60, 60.3, 30).under(-30, A_REHEARSAL_SECONDS).key()).isEqualTo(60);
  }

  @Test
  void aSingerBetweenTwoKeysGetsOneOfThemThroughout() {
    assertThat(settled(60, 60.5, 48).under(-48, A_REHEARSAL_SECONDS).key()).isEqualTo(61);
  }

  private static SettledNote settled(int key, double pitch, double tuningCents) {
    return new SettledNote(new Note(1, 2, key, pitch, 80), tuningCents, Scale.CHROMATIC, true);
  }
}
