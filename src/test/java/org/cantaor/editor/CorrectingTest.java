package org.cantaor.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.fixtures.Csv;
import org.cantaor.take.EditsFile;
import org.cantaor.web.Served;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That a correction changes what the singer meant it to, and loses nothing else. */
class CorrectingTest {
  private static final List<Integer> SUNG = List.of(57, 58, 57, 55, 60, 62);

  @TempDir Path folder;

  @Test
  void aCorrectedKeyKeepsWhatWasSungAndTransposingMovesIt() throws Exception {
    try (Served review = new Served("review", song(), "--bend", "channel", "--bend-range", 2);
        EditorTab editor = new EditorTab(review.link())) {
      editor.select(4);
      editor.press("ArrowUp");
      assertThat(Csv.rows(editor.export("notes", folder)).get(4))
          .containsSequence(61, 60 + Written.SHARP);
      assertHeard(editor, 4, 61, 60 + Written.SHARP);
      editor.drag(2.3, 61, 2.3, 59);
      assertThat(editor.pitch(4)).isEqualTo(60 + Written.SHARP);

      editor.press("Shift+ArrowUp");
      assertThat(editor.pitch(4)).isEqualTo(60 + Written.SHARP);
      // The bend cannot reach what was sung, and must not play a third pitch.
      assertHeard(editor, 4, 71, 71);

      editor.select(5);
      editor.press("Alt+ArrowUp", "Alt+ArrowUp", "Alt+ArrowUp");
      assertThat(editor.pitch(5)).isCloseTo(65 + Written.SHARP, within(1e-6));
      assertHeard(editor, 5, 65, 65 + Written.SHARP);
      assertThat(editor.curveAt(2.9)).isCloseTo(62 + Written.SHARP, within(1e-3));

      editor.press("Escape", "Alt+Shift+ArrowDown");
      assertThat(editor.keys()).containsExactly(45, 46, 45, 43, 59, 53);
      editor.awaitSaved();
    }
  }

  @Test
  void nudgingEatsNoNeighbourAndNudgingBackRestoresEverything() throws Exception {
    try (Served review = EditorPageTest.review(song());
        EditorTab editor = new EditorTab(review.link())) {
      String before = editor.notes();
      for (String thereAndBack : List.of(".,", ",.", "re", "qw")) {
        editor.select(thereAndBack.matches("[.r].") ? 0 : 2);
        editor.repeat(12, thereAndBack.substring(0, 1));
        assertThat(editor.keys()).as(thereAndBack).isEqualTo(SUNG);
        assertThat(editor.offset(1) - editor.onset(1)).isCloseTo(0.05, within(1e-6));
        assertThat(editor.onset(2)).as("still legato").isEqualTo(editor.offset(1));
        editor.repeat(12, thereAndBack.substring(1));
        assertThat(editor.notes()).as(thereAndBack).isEqualTo(before);
      }
      editor.drag(1.2, 57, 1.0, 57);
      assertThat(editor.keys()).isEqualTo(SUNG);
      editor.press("Control+z", ".", ".", "Escape");
      editor.select(2);
      editor.press("ArrowUp", "ArrowLeft", "ArrowRight", "s", "m", ",", ",");
      assertThat(List.of(editor.offset(1), editor.onset(2), editor.offset(2), editor.onset(3)))
          .as("also with other edits in between")
          .containsExactly(0.98, 0.98, 1.4, 1.4);
      editor.awaitSaved();
    }
  }

  @Test
  void deletingAnOrnamentKeepsTheLineLegato() throws Exception {
    try (Served review = EditorPageTest.review(song());
        EditorTab editor = new EditorTab(review.link())) {
      editor.select(1);
      editor.press("Delete");
      assertThat(editor.keys()).containsExactly(57, 57, 55, 60, 62);
      assertThat(editor.offset(0)).isEqualTo(0.98).isEqualTo(editor.onset(1));
      editor.press("Control+z", "Shift+Delete");
      assertThat(editor.offset(0)).as("a rest, on purpose").isEqualTo(0.9);
      editor.select(2);
      editor.press("Delete");
      assertThat(editor.offset(1)).as("the end of a phrase").isEqualTo(1.4);
      editor.awaitSaved();
    }
  }

  @Test
  void notesThatFollowTheLineKeepTheirOrnaments() throws Exception {
    Written melisma = new Written().rest(0.3);
    for (int turn = 0; turn < 8; turn++) {
      melisma.note(57, 0.16).note(58, 0.07);
    }
    Path song = melisma.rest(0.5).sungTo(folder.resolve("melisma.wav"));
    try (Served review = EditorPageTest.review(song);
        EditorTab editor = new EditorTab(review.link())) {
      List<Integer> sung = editor.keys();
      String before = editor.notes();
      editor.press("Control+a");
      editor.work("f");
      assertThat(editor.notes()).isEqualTo(before);
      editor.press("u");
      editor.work("f");
      assertThat(editor.keys()).hasSize(16).containsOnly(69, 70);
      editor.press("j", "Delete");
      editor.work("f", "Replace them");
      assertThat(editor.keys()).as("from the line alone").isEqualTo(sung);
      editor.awaitSaved();
    }
  }

  @Test
  void findingNotesAgainAsksBeforeItUndoesACorrection() throws Exception {
    try (Served review = EditorPageTest.review(song());
        EditorTab editor = new EditorTab(review.link())) {
      editor.select(4);
      editor.press("ArrowUp", "ArrowRight", "Delete");
      editor.selectRange(1.9, 3.3);
      String corrected = editor.notes();
      for (String key : List.of("t", "f")) {
        editor.work(key, "Cancel");
        assertThat(editor.notes()).isEqualTo(corrected);
        editor.work(key, "Keep my corrections");
        assertThat(editor.keys()).containsExactly(57, 58, 57, 55, 61);
      }
      editor.awaitSaved();
      editor.reload();
      editor.selectRange(1.9, 3.3);
      editor.work("t", "Replace them");
      assertThat(editor.keys()).isEqualTo(SUNG);
      editor.work("t");

      editor.press("j");
      editor.work("t", "Keep my corrections");
      assertThat(editor.curveAt(2.3)).isCloseTo(48, within(0.5));
      editor.awaitSaved();
    }
  }

  @Test
  void aSecondTabNeverSaysSavedWhenItHasNot() throws Exception {
    Path song = song();
    try (Served review = EditorPageTest.review(song);
        EditorTab one = new EditorTab(review.link());
        EditorTab other = new EditorTab(review.link())) {
      one.press("ArrowRight", "ArrowUp");
      one.awaitSaved();
      other.press("ArrowRight", "ArrowDown");
      other.tab.page.waitForSelector("#conflict:visible");
      other.press("Control+z");
      other.tab.awaitFrame();
      assertThat(other.tab.page.textContent("#saving")).isEqualTo("Not saved");
      assertThat(firstKeySaved(song)).isEqualTo(58);

      other.tab.page.click("#keep-mine");
      other.awaitSaved();
      assertThat(firstKeySaved(song)).isEqualTo(57);
      one.press("ArrowUp");
      one.tab.page.click("#take-theirs");
      one.tab.awaitText("#saving", "Up to date");
      assertThat(one.keys()).isEqualTo(SUNG);

      one.press("ArrowRight", "Shift+ArrowUp");
      one.awaitSaved();
      other.tab.page.evaluate("() => dispatchEvent(new Event('focus'))");
      other.tab.awaitText("#saving", "Up to date");
      assertThat(other.keys()).isEqualTo(one.keys()).contains(69);
      other.press("Control+z");
      other.awaitSaved();
      assertThat(firstKeySaved(song)).as("the other tab's step can be undone").isEqualTo(57);

      Files.writeString(new EditsFile(song).path(), "{");
      other.press("ArrowRight", "ArrowUp");
      other.tab.awaitText("#problem", "Move that file away");
      assertThat(other.tab.page.isVisible("#conflict")).isFalse();
      Files.delete(new EditsFile(song).path());
      other.awaitSaved();
    }
  }

  @Test
  void theFirstVersionIsRestoredAfterAQuestionAndThatCanBeUndone() throws Exception {
    try (Served review = EditorPageTest.review(song());
        EditorTab editor = new EditorTab(review.link())) {
      editor.press("Control+a", "Delete");
      editor.tab.page.click("#show-repairs");
      editor.tab.page.click("#restore");
      editor.tab.page.click("#question .primary");
      editor.tab.awaitText("#work", "This is the first version");
      assertThat(editor.keys()).startsWith(57).endsWith(55, 60, 62);
      editor.press("Control+z");
      assertThat(editor.keys()).isEmpty();
      editor.awaitSaved();
    }
  }

  /** A legato line with an ornament from 0.9 to 0.98 s, then notes at 2.1 and 2.7 s. */
  private Path song() throws IOException {
    Written line = new Written().rest(0.5).note(57, 0.4).note(58, 0.08).note(57, 0.42);
    line.note(55, 0.3).rest(0.4).note(60, 0.4).rest(0.2).note(62, 0.4).rest(0.5);
    return line.sungTo(folder.resolve("song.wav"));
  }

  private void assertHeard(EditorTab editor, int note, int key, double pitch) throws Exception {
    MidiEvents midi = MidiEvents.of(editor.export("mid", folder));
    assertThat(midi.keys().get(note)).isEqualTo(key);
    assertThat(midi.heardIn(note, 2))
        .isNotEmpty()
        .allSatisfy(heard -> assertThat(heard).isCloseTo(pitch, within(0.01)));
  }

  private static int firstKeySaved(Path song) throws IOException {
    return new EditsFile(song).read().orElseThrow().notes().get(0).key();
  }
}
