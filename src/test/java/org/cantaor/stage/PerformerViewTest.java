package org.cantaor.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.cantaor.fixtures.Tools;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.cantaor.patterns.Repeat;
import org.cantaor.web.Address;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;

class PerformerViewTest {
  private static final String MODULE = "/stage/performer.js";
  private static final String KEYS = "feed.performance.notes.map(note => note.key)";
  private static final String SOLID_NOTE = "a > 250 && r > 230 && g < 120 && b < 80";

  @Test
  void aLiveNoteShowsAtOnceAndTurnsIntoAFinalNote() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link()).expose(MODULE)) {
      PerformanceListener feed = show.stage.listener();
      feed.noteOn(1.06, 81, 81.3, 90);
      for (int frame = 100; frame < 160; frame++) {
        feed.voice(frame / 100.0, true, 81.3, -12, 0.5, 10);
      }
      tab.awaitText("#note", "A5");
      tab.awaitText("#cents", "+20 cents");
      assertThat(tab.page.textContent(".readouts")).contains("Voice", "−12 dB", "442.5 Hz");
      tab.await("roll.view.low > 70 && roll.view.high > 82");
      assertThat(tab.pixels("#roll", SOLID_NOTE)).isZero();
      tab.page.selectOption("#names", "solfege");
      tab.awaitText("#note", "La5");

      feed.noteOff(1.6, 81);
      feed.settledNote(1, 1.6, 81, 81.3, 90, 10);
      for (int frame = 160; frame < 220; frame++) {
        feed.voice(frame / 100.0, false, 0, -30, 0.5, 10);
      }
      tab.awaitText("#hearing", "Accompaniment");
      tab.awaitText("#delay", "60 ms");
      Tools.await("the take's note", () -> tab.pixels("#roll", SOLID_NOTE) > 500);
      assertThat(tab.number("feed.performance.unsettled.length")).isZero();

      show.stage.repeated(new Repeat(2, 2, 1, 1.6, 0, 0.5));
      tab.awaitText("#repeat:visible", "Phrase 2 again, as at 0:00");
      feed.finished(2.2, -40);
      tab.awaitText("#state", "Finished");
      assertThat(tab.wholeNumbers(KEYS))
          .as("relabelled under the final tuning")
          .containsExactly(82);
    }
  }

  @Test
  void aLatePageCatchesUpAndFollowsTheNextPerformance() throws Exception {
    Show first = new Show();
    for (int note = 0; note < 200; note++) {
      first.tell(note, note + 0.9, 50 + note % 12, 50 + note % 12, -20);
    }
    try (Tab tab = new Tab(first.stage.link()).expose(MODULE)) {
      tab.awaitText("#delay", "50 ms");
      assertThat(tab.wholeNumbers(KEYS)).hasSize(200).startsWith(50, 51);
      first.close();
      tab.awaitText("#state", "Reconnecting");
      try (Show next = new Show(new Address(null, URI.create(first.stage.link()).getPort()))) {
        next.tell(0, 1, 70, 70, -20);
        tab.awaitText("#state", "Live");
        tab.await("feed.performance.notes.length === 1");
      }
    }
  }

  @Test
  void aPhoneWithTheLinkHasEveryControlOnScreen() throws Exception {
    try (Show show = new Show(new Address("127.0.0.1", 0));
        Tab tab = new Tab(show.stage.link(), 360, 640, page -> {})) {
      tab.page.fill("#sensitivity", "0.8");
      tab.page.fill("#lookahead", "0.5");
      tab.page.selectOption("#tonic", "A");
      tab.page.selectOption("#mode", "flamenco");
      tab.page.keyboard().press("p");
      Tools.await("the panic", () -> show.panics == 1);
      assertThat(show.settings().sensitivity()).isEqualTo(0.8);
      assertThat(show.settings().lookaheadMillis()).isEqualTo(200);
      assertThat(show.settings().scale()).isEqualTo(Scale.parse("A flamenco"));
      assertThat(tab.number("document.documentElement.scrollWidth")).isEqualTo(360);
      assertThat(tab.number("document.documentElement.scrollHeight")).isEqualTo(640);

      tab.page.navigate(show.stage.link().replaceFirst("\\?.*", ""));
      tab.awaitText("#lookahead-value", "200 ms");
      tab.page.click("#mute");
      tab.awaitText("#problem", "open the whole link");
      assertThat(show.muted()).isFalse();
    }
  }
}
