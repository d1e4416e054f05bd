package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cantaor.fixtures.Accessibility.assertAllInSpanish;
import static org.cantaor.fixtures.Accessibility.assertNoSeriousFinding;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studio's page in Chromium, on a computer with no microphone and no MIDI. */
class StudioPageTest {
  private static final Consumer<Page> SPANISH = Accessibility::preferSpanish;
  private static final String MARKUP = "<img src=x onerror=alert(1)> Soleá";

  /** The loudest sample that the page's synth is giving. */
  private static final String SYNTH_PEAK =
      """
      (ear.getFloatTimeDomainData(heard), Math.max(...heard))""";

  @TempDir Path home;

  @Test
  void aNewcomerHearsTheDemoAndChangesEverySettingInSpanish() throws Exception {
    StudioRun.remember(home, "input = Nothing", "midi = none");
    try (StudioRun studio = new StudioRun(home);
        Tab tab = new Tab(studio.link, 1366, 768, SPANISH.andThen(StudioRun::drawSeldom))) {
      Page page = tab.page;
      page.waitForSelector("#try-demo");
      tab.expose("/studio/main.js");
      page.evaluate("async () => void (window.sing = await opened)");
      assertThat(page.evaluate("() => sing.synth.synth === undefined")).isEqualTo(true);
      assertNoSeriousFinding(page);

      page.click("#try-demo");
      tab.await("sing.synth.synth && sing.demo.audio.currentTime > 0");
      page.evaluate(
          """
          () => {
            const { context, output } = sing.synth.synth;
            Object.assign(window, { ear: new AnalyserNode(context), heard: new Float32Array(2048) });
            output.connect(ear);
          }""");
      tab.await(SYNTH_PEAK + " > 0.02");
      page.keyboard().press("m");
      tab.awaitText("#route", "Silenciado");
      tab.await(SYNTH_PEAK + " < 0.001");
      studio.post("/api/demo", Map.of("on", false));
      page.waitForSelector("#try-demo");
      tab.await("sing.demo.follow({ liveNotes: [] }, 0).liveNotes.length > 0");

      page.click("#presets button:nth-child(2)");
      awaitStored("fixed-delay = 250");
      page.selectOption("#mode", new SelectOption().setLabel("frigio"));
      awaitStored("scale = E phrygian");
      changeInMore(studio, tab);
      for (String dialog : List.of("check", "singer", "phone", "doctor")) {
        page.press("#open-" + dialog, "Enter");
        page.waitForSelector("dialog[open]");
        useDialog(tab, dialog);
        assertNoSeriousFinding(page);
        page.keyboard().press("Escape");
      }
      page.click("#tab-takes");
      tab.awaitText("#no-takes", "Aún no hay tomas");
      assertAllInSpanish(page);

      page.click("#quit");
      page.waitForSelector("#closed");
      assertThat(studio.process.waitFor()).isZero();
    }
  }

  @Test
  void onAPhoneNothingThatSilencesASingerIsHiddenAndSpaceAlwaysStops() throws Exception {
    Path song = Wavs.write(home.resolve("room.wav"), 8000, new float[600 * 8000]);
    StudioRun.remember(home, "input = " + song, "midi = none", "tracker = yin", "range = C3-C4");
    try (StudioRun studio = new StudioRun(home)) {
      studio.awaitState("input", "LISTENING");
      studio.post("/api/singers/save", Map.of("name", "Ana"));
      studio.post("/api/check", Map.of("on", true));
      String link =
          studio
              .post("/api/network", Map.of("on", true))
              .getAsJsonObject("control")
              .get("url")
              .getAsString()
              .replaceFirst("//.*:", "//127.0.0.1:");
      try (Tab tab = new Tab(link, 390, 844, SPANISH.andThen(StudioRun::drawSeldom))) {
        Page page = tab.page;
        page.waitForSelector("#check[open] #check-progress");
        page.keyboard().press("Escape");
        Tools.await("the check to end", () -> !studio.live().has("check"));

        page.press("#open-singer", "Enter");
        page.keyboard().press("Escape");
        tab.awaitText("#range", "Solo se oyen");
        page.press("#any-voice", "Enter");
        tab.await("document.querySelector('#range').hidden");
        assertThat(studio.live().getAsJsonObject("settings").has("range")).isFalse();
        page.press("#open-singer", "Enter");
        assertThat(page.inputValue("#singer-name")).as("not Ana's").isEmpty();
        page.fill("#singer-name", "Ana");
        page.click("#singer-forget");
        page.click("#toasts button:text('Deshacer')");
        tab.awaitText("#singer", "Ana");

        page.press("#record", "Enter");
        tab.awaitText("#record", "Parar");
        page.keyboard().press("Tab");
        page.press("#mute", "Space");
        page.waitForSelector("#saved");
        assertThat(studio.live().get("muted").getAsBoolean()).isFalse();

        tab.expose("/studio/main.js");
        page.evaluate("async () => void (window.sing = await opened)");
        page.click("#demo");
        tab.await("sing.demo.audio.currentTime > 0 && !sing.demo.audio.paused");
        assertAllInSpanish(page);

        page.navigate(link.replaceFirst("\\?.*", ""));
        tab.await("document.querySelector('#controls').hidden");
        page.navigate(link.replaceFirst("\\?.*", "audience"));
        page.keyboard().press("Tab");
        page.press("#look:focus", "ArrowDown");
        page.waitForURL("**look=aurora");
        assertAllInSpanish(page);
      }
    }
  }

  @Test
  void aRecordingIsOpenedRenamedFoundPlayedBinnedAndExportedOnAPhone() throws Exception {
    Path takes = home.resolve("takes");
    TakeListTest.copy(
        Path.of("src/test/resources/version-1/take"), takes.resolve("2026-05-14_21-03-27"));
    Path song =
        Wavs.write(home.resolve("Tangos.wav"), 16_000, Singer.legato(1, 57, 60).render(16_000));
    try (Served review = new Served("review", takes, "--stage-host", "127.0.0.1");
        Tab tab = new Tab(review.link(), 390, 844, SPANISH)) {
      Page page = tab.page;
      tab.awaitText("#takes-count", "1 toma");
      page.setInputFiles("#file", song);
      page.waitForURL("**/edit/**");
      page.navigate(review.link());
      tab.awaitText("#takes-count", "2 tomas");

      page.fill("#search", "tangos");
      page.press("#take-list .rename", "Enter");
      page.keyboard().insertText(MARKUP);
      page.keyboard().press("Enter");
      tab.awaitText("#takes-count", "0 tomas");
      page.fill("#search", "solea");
      assertThat(page.textContent("#take-list .name")).isEqualTo(MARKUP);
      Tools.await("the melody", () -> tab.pixels("#take-list canvas", "a > 0") > 300);
      page.click("#take-list .listen");
      tab.await("parseFloat(document.querySelector('#take-list .played').style.right) < 90");
      assertNoSeriousFinding(page);
      assertThat(tab.number("document.documentElement.scrollWidth")).isEqualTo(390);

      page.click("#take-list .delete");
      tab.awaitText("#takes-count", "0 tomas");
      page.click("#toasts button:text('Deshacer')");
      page.click("#take-list .export");
      assertNoSeriousFinding(page);
      Download score = page.waitForDownload(() -> page.click("#export-files a:nth-child(2)"));
      assertThat(score.suggestedFilename()).matches("20\\d\\d-\\d\\d-\\d\\d .+Soleá\\.musicxml");
      assertThat(score.path()).content().contains("score-partwise", "&lt;img");
      page.keyboard().press("Escape");
      assertThat(draggedFrom(page, "#take-list .export")).matches("audio/midi:[^:<]+\\.mid:http.+");

      page.check("#take-list .pick");
      page.fill("#search", "");
      assertThat(exported(page)).filteredOn(name -> name.endsWith(".mid")).hasSize(1);
      page.fill("#search", "14/5/2026");
      assertThat(exported(page))
          .as("not the hidden one")
          .allMatch(it -> it.startsWith("2026-05-14"));
      page.fill("#search", "");
      page.uncheck("#take-list .pick:checked");
      assertThat(exported(page)).filteredOn(name -> name.endsWith(".mid")).hasSize(2);

      slipsLoseNothing(tab, takes, song);
    }
  }

  private static void slipsLoseNothing(Tab tab, Path takes, Path song) throws Exception {
    Page page = tab.page;
    page.click("#take-list .delete");
    tab.awaitText("#takes-count", "1 toma");
    page.dispatchEvent("#take-list .delete", "click", Map.of("detail", 2));
    String title = page.textContent("#take-list .name");

    byte[] wav = Files.readAllBytes(song);
    byte[] cut = Arrays.copyOf(wav, wav.length / 2);
    page.setInputFiles("#file", new FilePayload("Cut.wav", "audio/wav", cut));
    tab.awaitText("#toasts", "ya es una toma");
    assertThat(page.textContent("#toasts .lasting:has-text('Cut.wav')")).contains("cortado");

    page.press("#take-list li:last-child .rename", "Enter");
    page.setInputFiles("#file", song);
    tab.awaitText("#toasts", "Tangos.wav");
    assertThat(page.inputValue("#take-list input:focus")).isEqualTo(title);
    tab.awaitText("#takes-count", "3 tomas");
    page.keyboard().press("Escape");

    Path edits = Files.writeString(takes.resolve("2026-05-14_21-03-27/take.edits.json"), "{");
    assertThat(exported(page)).anyMatch(name -> name.endsWith(".failed.txt"));
    tab.awaitText("#toasts", "Algunos archivos");
    page.press("#take-list li:last-child .export", "Enter");
    page.keyboard().press("Enter");
    tab.awaitText("#export .problem", "take.edits.json");
    Files.delete(edits);
    page.keyboard().press("Escape");
    assertAllInSpanish(page);

    page.press("#take-list li:last-child .edit", "Enter");
    page.waitForURL("**/edit/**");
    tab.awaitText("#name", title);
  }

  private void changeInMore(StudioRun studio, Tab tab) throws Exception {
    Page page = tab.page;
    page.press("#open-more", "Enter");
    page.fill("#field-transpose", "99");
    page.keyboard().press("Tab");
    tab.awaitText("#fields .problem", "entre");
    page.fill("#field-transpose", "-12");
    page.keyboard().press("Tab");
    awaitStored("transpose = -12");
    page.fill("#field-tuning", "442,5");
    page.keyboard().press("Tab");
    awaitStored("tuning = 442.5");
    tab.awaitText("label[for=field-tuning]", "Afinación");
    List<String> without = new ArrayList<>();
    for (var flag : JsonParser.parseString(studio.http.get("/api/flags").text()).getAsJsonArray()) {
      String key = flag.getAsJsonObject().get("key").getAsString();
      if (page.querySelector("#field-" + key) == null) {
        without.add(key);
      }
    }
    assertNoSeriousFinding(page);
    page.keyboard().press("Escape");
    page.press("#open-show", "Enter");
    page.waitForSelector("#field-clock");
    without.removeIf(
        key -> page.querySelector("dialog[open] :is(#field-" + key + ", #" + key + ")") != null);
    assertThat(without)
        .as("flags with menus of their own")
        .containsOnly("input", "channels", "midi", "bend");
    assertNoSeriousFinding(page);
    page.keyboard().press("Escape");
  }

  private void useDialog(Tab tab, String dialog) throws Exception {
    switch (dialog) {
      case "check" -> {
        tab.page.keyboard().press("Enter");
        tab.awaitText("#check .problem", "Elige primero una entrada");
      }
      case "phone" -> {
        tab.page.keyboard().press("Enter");
        tab.awaitText("#phone-link", "http://");
        assertThat(tab.pixels("#qr", "r === 0")).isGreaterThan(200);
      }
      case "doctor" -> {
        tab.page.keyboard().press("Enter");
        tab.awaitText("#doctor-now", "arreglar");
      }
      default -> assertThat(tab.page.isVisible("#singer-name:focus")).isTrue();
    }
  }

  private void awaitStored(String line) throws Exception {
    Tools.await(line, () -> Files.readAllLines(StudioRun.profile(home)).contains(line));
  }

  private static String draggedFrom(Page page, String selector) {
    return (String)
        page.evalOnSelector(
            selector,
            """
            handle => {
              const dataTransfer = new DataTransfer();
              handle.dispatchEvent(new DragEvent("dragstart", { dataTransfer }));
              return dataTransfer.getData("DownloadURL");
            }""");
  }

  private static List<String> exported(Page page) throws Exception {
    Download archive = page.waitForDownload(() -> page.click("#export-many"));
    try (ZipFile zip = new ZipFile(archive.path().toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
