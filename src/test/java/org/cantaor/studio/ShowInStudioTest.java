package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.RealServerTest;
import org.cantaor.fixtures.Tools;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeLabel;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.io.TempDir;

class ShowInStudioTest {
  @TempDir Path home;

  @RealServerTest
  void aShowIsSetUpInThePageAndComesBackAsItWasAfterAPowerCut() throws Exception {
    StudioRun.remember(home, "input = jack", "tracker = yin", "solo = true");
    try (JackServer jack = new JackServer()) {
      jack.spawn(home.resolve("synth.log"), "jack_midi_dump", "synth");
      try (StudioRun studio = new StudioRun(home, jack.client("jack_lsp"));
          Tab tab = new Tab(studio.link, 1280, 720, StudioRun::drawSeldom);
          Tab projector =
              new Tab(studio.link + "audience", 320, 200, ShowInStudioTest::countWakeLocks)) {
        setUp(tab, jack);
        projector.await("wakeLocks > 0 && document.body.style.background.includes('rosette')");
        jack.connect("cantaor:midi_out", "synth:input");
        tab.await("!document.querySelector('#record').disabled");
        tab.page.keyboard().press("n");
        tab.await("document.querySelector('#song').value === '1'");
        List.of("r", "m", "b").forEach(tab.page.keyboard()::press);
        projector.await("getComputedStyle(document.body, '::before').opacity === '1'");
        projector.await("document.body.style.background.includes('linear-gradient')");
        Path standing = StudioRun.profile(home).resolveSibling("running.json");
        Tools.await(
            "all to be written down",
            () -> Files.readString(standing).matches(".*true.*true.*true.*synth:input.*"));
        Tools.await("the look", () -> Files.readString(StudioRun.profile(home)).contains("aurora"));
        Tools.await(
            "the take",
            () ->
                Files.isDirectory(StudioRun.takes(home))
                    && StudioRun.takeFolders(home).size() == 1);
        studio.process.destroyForcibly().waitFor();
      }
      jack.cutPower();
      jack.start(JackServer.RATE_HZ);

      try (StudioRun studio = new StudioRun(home, jack.client("jack_lsp"))) {
        assertThat(studio.live().get("muted").getAsBoolean()).isTrue();
        studio.awaitState("input", "LISTENING");
        jack.spawn(home.resolve("synth.log"), "jack_midi_dump", "synth");
        Tools.await(
            "the synth", () -> jack.run("jack_lsp", "-c", "synth").contains("cantaor:midi_out"));
        Tools.await("a new take", () -> StudioRun.takeFolders(home).size() == 2);
        assertThat(studio.live().getAsJsonObject("show").get("state").toString())
            .contains("\"blackout\":true,\"recording\":true,\"song\":1,\"songName\":\"<b>Soleá]\"");
        assertThat(studio.get("/api/studio").get("notices").toString()).contains("back as it was");
      }
    }
    assertThat(TakeLabel.read(new TakeFolder(StudioRun.takeFolders(home).get(1))))
        .isEqualTo("<b>Soleá]");
    assertThat(StudioRun.profile(home).resolveSibling("running.json")).doesNotExist();
  }

  private void setUp(Tab tab, JackServer jack) throws Exception {
    Page page = tab.page;
    tab.awaitText("#route", "Notes go to");
    page.press("#open-show", "Enter");
    page.waitForSelector("#show[open]");
    page.press("#add-song", "Enter");
    page.keyboard().type("<b>Soleá]\t");
    page.fill("#set-list input:not(.name)", "E frygian");
    page.keyboard().press("Tab");
    tab.awaitText("#show .problem", "frygian");
    page.fill("#set-list input:not(.name)", "E flamenco");
    page.selectOption("#set-list select:last-of-type", "aurora");
    page.selectOption("#look", "rosette");
    page.selectOption("#field-control", "midi");
    jack.awaitPort("cantaor:midi_in");
    page.press("#learn-panic", "Enter");
    tab.awaitText("#pedals", "Press it once");
    jack.spawn(home.resolve("pad.log"), "jack_midiseq pad 24000 0 36 2000".split(" ", 0));
    jack.connect("pad:out", "cantaor:midi_in");
    tab.awaitText("#pedals", "Note 36");
    jack.run("jack_disconnect", "pad:out", "cantaor:midi_in");
    Accessibility.assertNoSeriousFinding(page);
    page.keyboard().press("Escape");
    tab.awaitText("#song", "1. <b>Soleá]");
    Tools.await(
        "the pad to be kept",
        () -> Files.readString(StudioRun.profile(home)).contains("panic=note:36@1:"));
  }

  private static void countWakeLocks(Page page) {
    StudioRun.drawSeldom(page);
    page.addInitScript("wakeLocks = 0; navigator.wakeLock.request = async () => wakeLocks++");
  }
}
