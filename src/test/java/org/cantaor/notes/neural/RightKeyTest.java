package org.cantaor.notes.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;
import static org.cantaor.notes.neural.Sounds.buzz;
import static org.cantaor.notes.neural.Sounds.hear;
import static org.cantaor.notes.neural.Sounds.ramp;
import static org.cantaor.notes.neural.Sounds.signal;
import static org.cantaor.notes.neural.Sounds.sung;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.settings.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The key that sounds is the key that is sung. */
class RightKeyTest {
  @Test
  void aKeyTakenFromALongScoopIsMendedSoonByALegatoStep() {
    Heard heard =
        hear(sung(3, time -> 61.1 + 0.85 * ramp(time, 0.25, 0.95) + 0.2 * Math.sin(35 * time)));
    Note last = heard.live.get(heard.live.size() - 1);

    assertThat(heard.finalKeys()).containsExactly(62);
    assertThat(heard.liveKeys()).containsExactly(61, 62);
    assertThat(last.onset()).isEqualTo(heard.live.get(0).offset()).isLessThan(1.2);
    assertThat(last.velocity()).isEqualTo(heard.live.get(0).velocity());
    assertThat(heard.corrections).containsExactly(last.onset());
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 150})
  void aWideVibratoIsOneNote(double cents) {
    Heard heard = hear(new Singer().rest(0.3).note(62, 3).vibrato(cents, 6).render(SAMPLE_RATE_HZ));
    Note last = heard.live.get(heard.live.size() - 1);

    assertThat(heard.finalKeys()).containsExactly(62);
    assertThat(last.key()).isEqualTo(62);
    assertThat(last.onset()).isLessThan(0.8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-40, 40})
  void aSingerFarFromConcertPitchGetsOneScaleInBothStreams(double cents) {
    double[] pitches = {57, 59, 60, 62, 64.15, 61.85, 60.15, 58.85, 57.15, 59.85, 64};
    Singer singer = Singer.detached(pitches).detunedCents(cents);
    Heard heard = hear(singer.render(SAMPLE_RATE_HZ));
    List<Integer> keys = List.of(57, 59, 60, 62, 64, 62, 60, 59, 57, 60, 64);

    assertThat(heard.finalKeys()).isEqualTo(keys);
    assertThat(heard.liveKeys()).isEqualTo(keys);
  }

  @Test
  void theGuitarsIntroductionGivesTheTuningBeforeTheFirstNote() {
    float[] guitar = guitar(8, -40);
    float[] voice = new Singer().rest(8).note(63.33, 0.8).vibrato(15, 6).render(SAMPLE_RATE_HZ);

    assertThat(hear(guitar).tuningCents).isCloseTo(-40, within(8.0));
    assertThat(hear(Signals.mix(voice, guitar)).liveKeys()).containsExactly(64);
    assertThat(hear(voice).liveKeys()).containsExactly(63);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-48, -35, 35, 48})
  void aSingerKeepsTheKeysWhenTheGuitarIsTunedApart(double guitarCents) {
    Singer singer = new Singer().rest(6);
    double singerCents = -Math.signum(guitarCents) * 3;
    for (int i = 0; i < 16; i++) {
      singer.note(new int[] {69, 67, 65, 64}[i % 4], 0.5).rest(0.1);
    }
    float[] voice = singer.detunedCents(singerCents).render(SAMPLE_RATE_HZ);
    Heard heard = hear(Signals.mix(voice, guitar(5, guitarCents)));

    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.liveKeys().subList(1, heard.live.size()))
        .as("once there is singing")
        .isEqualTo(singer.keys().subList(1, 16));
    assertThat(heard.tuningCents).isCloseTo(singerCents, within(10.0));
  }

  @Test
  void theTuningCanBeHeldToTheGuitarsInstead() {
    float[] voice = new Singer().rest(8).note(64, 3).note(62, 3).render(SAMPLE_RATE_HZ);
    float[] both = Signals.mix(voice, guitar(8, -30));

    assertThat(hear(both, new Values(Map.of("tuning", "guitar")).notes()).tuningCents)
        .isCloseTo(-30, within(4.0));
    assertThat(hear(both).tuningCents).isGreaterThan(-15);
  }

  @Test
  void humAndNoiseGiveNoTuning() {
    Random random = new Random(1);

    assertThat(hear(signal(8, time -> 0.1 * buzz(50 * time))).tuningCents).isZero();
    assertThat(hear(signal(8, time -> 0.1 * random.nextGaussian())).tuningCents).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 61})
  void aPitchBetweenTwoKeysGoesToTheOneOfTheSingersScale(int sungKey) {
    double[] pitches =
        IntStream.range(0, 13).mapToDouble(i -> i == 12 ? 60.5 : sungKey + i % 2 * 4).toArray();
    Heard heard = hear(Singer.detached(pitches).render(SAMPLE_RATE_HZ));

    assertThat(heard.finalKeys()).hasSize(13).endsWith(sungKey);
    assertThat(heard.liveKeys()).hasSize(13).endsWith(sungKey);
  }

  /** Rendered for another rate, it sounds so many cents sharp. */
  private static float[] guitar(int seconds, double cents) {
    int rateHz = (int) Math.round(SAMPLE_RATE_HZ * Math.pow(2, -cents / 1200));
    return Guitar.accompaniment(seconds).render(rateHz);
  }
}
