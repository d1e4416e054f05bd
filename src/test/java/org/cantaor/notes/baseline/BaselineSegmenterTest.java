package org.cantaor.notes.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;

class BaselineSegmenterTest {
  private static Heard hear(Singer singer) {
    return Heard.from(
        Methods.choose("yin", "baseline", TrackerSettings.DEFAULT).live(),
        NoteSettings.DEFAULT,
        singer.render(FrameClock.SAMPLE_RATE_HZ));
  }

  @Test
  void roundsEachNoteToItsKey() {
    Singer singer = Singer.detached(40, 57, 59, 60, 84);
    Heard heard = hear(singer);
    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.liveKeys()).isEqualTo(singer.keys());
  }

  @Test
  void dropsNotesUnderATenthOfASecond() {
    Singer singer = new Singer().note(57, 0.3).note(59, 0.08).note(60, 0.3).rest(0.2);
    assertThat(hear(singer).finalKeys()).containsExactly(57, 60);
  }
}
