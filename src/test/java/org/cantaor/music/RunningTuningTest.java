package org.cantaor.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunningTuningTest {
  private final RunningTuning tuning = new RunningTuning();

  @Test
  void isStandardUntilAVoiceHasBeenHeard() {
    assertThat(tuning.offsetCents()).isZero();
  }

  @Test
  void followsASingerWhoIsThirtyCentsFlat() {
    sing(-30, 15);
    assertThat(tuning.offsetCents()).isCloseTo(-30, within(2.0));
  }

  @Test
  void isHardlyMovedByOneShortNote() {
    tuning.add(60.4, 0.2);
    assertThat(tuning.offsetCents()).isCloseTo(0, within(10.0));
  }

  @Test
  void forgetsTheLastSongsTuning() {
    sing(-30, 600);
    sing(20, 240);
    assertThat(tuning.offsetCents()).isCloseTo(20, within(2.0));
  }

  @Test
  void staysOnItsSideWhenASingerWandersAcrossTheQuarterTone() {
    sing(44, 60);
    sing(60, 180);
    assertThat(tuning.offsetCents()).isCloseTo(58, within(3.0));
  }

  @Test
  void startsFromTheAccompanimentAndThenFollowsTheSinger() {
    tuning.setAccompaniment(-30, 1);
    assertThat(tuning.offsetCents()).isBetween(-30.0, -20.0);
    sing(-10, 120);
    assertThat(tuning.offsetCents()).isCloseTo(-10, within(2.0));
  }

  @Test
  void aLooseSingerJustPastTheGuitarsQuarterToneNeverChangesSide() {
    tuning.setAccompaniment(-44, 1);
    for (int note = 0; note < 60; note++) {
      tuning.add(57 + note % 8 - 0.6 + 0.22 * (note % 3 - 1), 0.5);
      assertThat(tuning.expectedCents()).isBetween(-65.0, -15.0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-49, -35, 35, 49})
  void aSingerOutweighsAGuitarThatIsTunedApart(double guitarCents) {
    double singerCents = -Math.signum(guitarCents) * 30;
    tuning.setAccompaniment(guitarCents, 1);
    sing(singerCents, 10);
    assertThat(tuning.offsetCents()).isCloseTo(singerCents, within(8.0));
  }

  private void sing(double cents, int seconds) {
    for (int note = 0; note < 2 * seconds; note++) {
      tuning.add(57 + note % 8 + cents / 100, 0.5);
    }
  }
}
