package org.cantaor.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.Tools;
import org.cantaor.live.Routing;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.cantaor.notes.NoteSettings;
import org.cantaor.patterns.Repeat;
import org.cantaor.text.Message;
import org.cantaor.web.Address;
import org.cantaor.web.Http;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;

class PerformerViewTest {
  private static final String MODULE = "/stage/performer.js";
  private static final String KEYS = "feed.performance.notes.map(note => note.key)";
  private static final String SOLID_NOTE = "a > 250 && r > 230 && g < 120 && b < 80";
  private static final String OFF_SCREEN =
      """
      () => {
        document.getElementById("open-show").hidden = false;
        document.getElementById("show").showPopover();
        const off = [...document.querySelectorAll("#state, #route, #no-port, #note, dd, select, input, button, a")]
          .filter((element) => {
            const { left, right, top, bottom, width } = element.getBoundingClientRect();
            return width < 5 || left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
          })
          .map((element) => element.id || element.textContent);
        document.getElementById("show").hidePopover();
        return off;
      }
      """;

  @Test
  void theGuitarsChordBeatAndCapoShowOnceItPlays() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link()).expose(MODULE)) {
      assertThat(tab.page.isVisible("#guitar")).isFalse();
      PerformanceListener feed = show.feed();
      List<String> cadence = List.of("F:min", "Eb:maj", "C#:maj", "C:maj", "C:7");
      for (int at = 0; at < cadence.size(); at++) {
        feed.chord(4 * at, cadence.get(at));
        feed.settledChord(4 * at, 4 * at + 4, cadence.get(at), 0);
      }
      feed.beat(20, 1, 96);
      feed.voice(20, false, 0, -20, 0.5, 0);
      feed.voice(20.01, false, 0, -20, 0.5, 0);
      tab.awaitText("#guitar-facts", "Capo 3 · por medio · ♩ 96");
      assertThat(tab.page.textContent("#chord")).isEqualTo("C7");
      tab.awaitText("#hearing", "Guitar");
    }
  }

  @Test
  void aLiveNoteShowsAtOnceAndTurnsIntoAFinalNote() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link()).expose(MODULE)) {
      PerformanceListener feed = show.feed();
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
      Tools.await("the final note", () -> tab.pixels("#roll", SOLID_NOTE) > 500);
      assertThat(tab.number("feed.performance.unsettled.length")).isZero();

      show.stage.routes.feed().repeated(new Repeat(2, 2, 1, 1.6, 0, 0.5));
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
      tab.await("document.querySelector('#controls').hidden");
      tab.page.keyboard().press("m");
      assertThat(show.muted()).isFalse();
    }
  }

  @Test
  void aScaleKeepsItsNameAndItsSpellingInEveryPageAndAfterAReload() throws Exception {
    try (Show show = new Show()) {
      show.change(NoteSettings.DEFAULT.withScale(Scale.parse("La frigio")));
      show.stage.routes.controls.nameScale("La frigio");
      show.tell(0, 1, 70, 70, -20);
      try (Tab tab = new Tab(show.stage.link())) {
        awaitScale(tab, "A phrygian");
        tab.awaitText("#note", "B♭4");

        new Http(show.stage.link()).post("/api/controls", "{\"scaleName\": \"D minor\"}");
        awaitScale(tab, "D minor");

        tab.page.selectOption("#mode", "major");
        tab.page.selectOption("#tonic", "B");
        tab.page.fill("#sensitivity", "0.8");
        Tools.await("the change", () -> show.settings().sensitivity() == 0.8);
        tab.page.selectOption("#names", "solfege");
        tab.page.reload();
        awaitScale(tab, "Si major");
        tab.awaitText("#note", "La♯4");
        tab.awaitText("#sensitivity-value", "0.80");
      }
    }
  }

  @Test
  void theKeyEmergesAndCanBeMadeTheScaleByKeyboard() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link())) {
      show.tell(0, 0.5, 69, 69, -20);
      tab.awaitText("#note", "A4");
      assertThat(tab.page.isVisible("#key")).isFalse();

      singInAPhrygian(show);
      tab.awaitText("#key:visible", "A phrygian");
      assertThat(show.settings().scale()).as("only offered").isEqualTo(Scale.CHROMATIC);
      tab.page.keyboard().press("k");
      awaitScale(tab, "A phrygian");
      assertThat(show.settings().scale()).isEqualTo(Scale.parse("A phrygian"));

      tab.page.press("#use-key[aria-pressed=true]", "Enter");
      Tools.await("any note", () -> show.settings().scale().equals(Scale.CHROMATIC));
    }
  }

  @Test
  void underAFixedDelayALiveNoteLiesWhereItWasSung() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link()).expose(MODULE)) {
      show.change(NoteSettings.DEFAULT.withFixedDelayMillis(500));
      show.feed().noteOn(1.5, 60, 60, 90);
      show.feed().voice(1.5, true, 60, -20, 0.5, 0);
      tab.awaitText("#delay", "500 ms");
      tab.await("feed.performance.sounding?.onset === 1 && feed.performance.contour.pitch(100)");
      assertThat(tab.page.isDisabled("#lookahead")).isTrue();
    }
  }

  @Test
  void itSaysWhereNotesGoAndWhyNoneDo() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link())) {
      tab.awaitText("#route", "Notes go to cantaor:midi_out");
      assertThat(tab.page.isVisible("#no-port")).isFalse();
      tab.page.keyboard().press("m");
      tab.awaitText("#route.alarm", "Muted");

      route(show, Message.NONE);
      tab.awaitText("#route", "No MIDI output was chosen");
      route(show, Message.plain("<b>install</b> loopMIDI"));
      tab.awaitText("#no-port:visible", "No DAW or synth gets your notes: <b>install</b> loopMIDI");
      show.stalled = true;
      tab.awaitText("#state", "No sound arrives");
    }
  }

  @Test
  void inSpanishAtEverySizeAllIsOnScreenAndAccessible() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link(), 1366, 768, Accessibility::preferSpanish)) {
      singInAPhrygian(show);
      show.stage.routes.feed().repeated(new Repeat(1, 2, 15, 17, 0, 0.5));
      tab.awaitText("#key:visible", "La frigio");
      tab.awaitText("#route", "Las notas van a cantaor:midi_out");
      tab.awaitText("#tuning", "440,0 Hz");
      Accessibility.assertNoSeriousFinding(tab.page);

      route(show, Message.of("midi.no-alsa"));
      show.mute(true);
      tab.awaitText("#no-port:visible", "ALSA no está instalado");
      for (int[] size : new int[][] {{844, 390}, {667, 375}, {1024, 768}, {360, 640}}) {
        tab.page.setViewportSize(size[0], size[1]);
        assertThat((List<?>) tab.page.evaluate(OFF_SCREEN)).as("at " + size[0]).isEmpty();
        assertThat(tab.page.locator("#roll").boundingBox().height).isGreaterThan(size[1] / 3.0);
      }
      Accessibility.assertNoSeriousFinding(tab.page);
      Accessibility.assertAllInSpanish(tab.page);
    }
  }

  private static void awaitScale(Tab tab, String name) throws Exception {
    tab.await(
        "[...document.querySelectorAll('.scale option:checked')].map(o => o.text).join(' ') === '%s'"
            .formatted(name));
  }

  private static void route(Show show, Message portProblem) {
    show.routing = new Routing("a microphone", show.routing.format(), List.of(), portProblem);
  }

  /** Four phrases that fall to the tonic through the semitone above it. */
  private static void singInAPhrygian(Show show) {
    double time = 1;
    for (int phrase = 0; phrase < 4; phrase++, time += 1) {
      for (int key : new int[] {74, 76, 77, 76, 74, 72, 70, 72, 70, 69}) {
        double seconds = key == 69 ? 1 : 0.25;
        show.tell(time, time + seconds, key, key, -20);
        time += seconds;
      }
    }
  }
}
