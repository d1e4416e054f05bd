package org.cantaor.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Mouse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Wavs;
import org.cantaor.web.Served;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChordLaneTest {
  private static final String CHORDS =
      "editor.session.sheet.guitar.chords.map(held => held.chord).join(' ')";

  @TempDir Path folder;

  @Test
  void editsWithoutAGuitarGetChordsWhenAskedWhichAreCorrectedSavedAndExported() throws Exception {
    Path song = new Written().rest(0.5).note(57, 1.5).note(56, 1.5).rest(0.5).sungTo(song());
    Guitar guitar = new Guitar(4).strum(0.5, 45, 52, 57, 60, 64).strum(1.2, 45, 52, 57, 60, 64);
    guitar.strum(2, 40, 47, 52, 56, 59).strum(3, 40, 47, 52, 56, 59);
    Wavs.write(song, 16_000, guitar.render(16_000));
    try (Served review = EditorPageTest.review(song);
        EditorTab editor = new EditorTab(review.link())) {
      editor.tab.await(CHORDS + " === ''");
      editor.work("Shift+C");
      editor.tab.await(CHORDS + " === 'N A:min E:maj'");
      assertThat(editor.keys()).containsExactly(57, 56);

      editor.press("k", "k", "c");
      assertThat(editor.tab.page.inputValue("#chord-root")).isEqualTo("E");
      Accessibility.assertNoSeriousFinding(editor.tab.page);
      editor.press("ArrowDown", "Tab", "ArrowDown", "ArrowDown", "Escape", "Escape");
      editor.tab.await(CHORDS + " === 'N A:min F:7'");

      double change = editor.tab.number("editor.session.sheet.guitar.chords[2].start");
      double lane = editor.y(editor.tab.number("editor.scene.view.low")) + 15;
      Mouse mouse = editor.tab.page.mouse();
      mouse.move(editor.x(change), lane);
      mouse.down();
      mouse.move(editor.x(2.75), lane, new Mouse.MoveOptions().setSteps(2));
      mouse.up();
      editor.press("Escape", "Alt+ArrowUp");
      editor.tab.await(CHORDS + " === 'N Bb:min F#:7'");
      editor.press("Control+z");
      editor.awaitSaved();

      editor.reload();
      assertThat(Files.readAllLines(editor.export("chords", folder)))
          .last()
          .asString()
          .matches("2\\.7\\d*,4\\.0*,F:7");
      assertThat(editor.export("musicxml", folder)).content().contains("<kind>minor</kind>");
    }
  }

  private Path song() {
    return folder.resolve("song.wav");
  }
}
