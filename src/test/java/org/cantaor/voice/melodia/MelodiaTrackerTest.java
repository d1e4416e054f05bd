package org.cantaor.voice.melodia;

import static org.assertj.core.api.Assertions.assertThat;

import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.PitchRange;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;

class MelodiaTrackerTest {
  private static final int RATE_HZ = FrameClock.SAMPLE_RATE_HZ;

  private static Heard hear(float[] samples, boolean solo, double tolerance) {
    TrackerSettings settings = new TrackerSettings(PitchRange.ANY_SINGER, solo, tolerance);
    return Heard.from(
        Methods.choose("melodia", "cante", settings).live(), NoteSettings.DEFAULT, samples);
  }

  @Test
  void survivesHalfAMinuteOfGuitarBeforeTheFirstNote() {
    Singer singer = new Singer().rest(31).vibrato(30, 5.5);
    singer.note(64, 0.5).note(65, 0.5).note(67, 0.5).note(65, 0.5).note(64, 0.8);
    float[] guitar = Signals.scaled(Guitar.accompaniment(38).render(RATE_HZ), 0.7);
    Heard heard = hear(Signals.mix(singer.render(RATE_HZ), guitar), false, 0.2);
    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.live).isNotEmpty().allMatch(note -> note.onset() > 31 && note.offset() < 34.3);
  }

  @Test
  void stringsThatBeatASemitoneApartAreNoVoice() {
    Guitar trill = new Guitar(4);
    for (int stroke = 0; stroke < 30; stroke++) {
      trill.pluck(0.11 * stroke, 52 + stroke % 2);
    }
    assertThat(hear(trill.render(RATE_HZ), false, 0.2).finals).isEmpty();
  }

  @Test
  void soloFiltersNothingOut() {
    float[] pluck = new Guitar(2).pluck(0.3, 60).render(RATE_HZ);
    assertThat(hear(pluck, false, 0.2).finals).isEmpty();
    assertThat(hear(pluck, true, 0.2).finalKeys()).containsExactly(60);
  }

  @Test
  void aHigherToleranceKeepsAFainterNote() {
    float[] loud = Singer.detached(57, 59, 60, 62, 60, 59).render(RATE_HZ);
    float[] faint = new Singer().rest(3.7).note(64, 0.4).rest(0.3).render(RATE_HZ);
    float[] both = Signals.mix(loud, Signals.scaled(faint, 0.2));
    assertThat(hear(both, false, 3).finalKeys()).contains(64);
    assertThat(hear(both, false, -2).finalKeys()).contains(57).doesNotContain(64);
  }
}
