package org.cantaor.notes.neural;

import static org.assertj.core.api.Assertions.assertThat;

import org.cantaor.fixtures.Heard;
import org.cantaor.music.Note;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.neural.Beliefs;
import org.junit.jupiter.api.Test;

class SingingFilterTest {
  private static final double SURE = 0.99;
  private static final double NOT = 0.01;

  private final Beliefs beliefs = new Beliefs();
  private final Heard heard = new Heard();
  private final NoteOutput output = new NoteOutput(beliefs.track, NoteSettings.DEFAULT, heard);
  private final Decisions decisions = Decisions.shipped();
  private final SingingFilter filter =
      new SingingFilter(
          beliefs.evidence, beliefs.track, new KeyGrid(output, decisions), output, decisions);

  @Test
  void leavesOutTheTalkBetweenTwoSongs() {
    notes(5, SURE, NOT);
    rest(200);
    notes(12, SURE, SURE);
    rest(200);
    notes(5, SURE, NOT);
    filter.finish();

    assertThat(heard.finals).hasSize(10).noneMatch(note -> note.onset() > 2 && note.onset() < 8);
  }

  @Test
  void keepsASpeechLikeSyllableAmidSinging() {
    notes(4, SURE, NOT);
    notes(2, SURE, SURE);
    notes(4, SURE, NOT);
    filter.finish();

    assertThat(heard.finals).hasSize(10).extracting(Note::onset).isSorted();
  }

  @Test
  void dropsAFaintNoteAloneButNotAClearOneNorOneInAPhrase() {
    rest(200);
    notes(1, 0.7, NOT);
    rest(300);
    assertThat(heard.finals).isEmpty();

    notes(1, SURE, NOT);
    assertThat(heard.finals).as("at once").hasSize(1);

    rest(300);
    notes(1, 0.7, NOT);
    notes(4, SURE, NOT);
    assertThat(heard.finals).hasSize(6);
  }

  private void notes(int count, double sounding, double speech) {
    for (int note = 0; note < count; note++) {
      frames(25, sounding, speech);
      filter.add(beliefs.track.end() - 25.0, (double) beliefs.track.end(), 60);
    }
  }

  private void rest(int frames) {
    frames(frames, NOT, 0.5);
  }

  private void frames(int count, double sounding, double speech) {
    for (int frame = 0; frame < count; frame++) {
      beliefs.add(sounding, speech);
      filter.advance();
    }
  }
}
