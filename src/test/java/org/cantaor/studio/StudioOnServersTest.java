package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.cantaor.editor.EditorTab;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.PulseServer;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A singer's evening in Chromium, with PulseAudio for the microphone and JACK for the synths. */
class StudioOnServersTest {
  private static final int RATE_HZ = 48_000;

  /** A busy machine would lose sound with the usual buffer and tracker. */
  private static final String UNDEMANDING = "buffer = 4096\ntracker = yin\nsolo = true";

  private static final Pattern NOTE = Pattern.compile(": ([89])0 (\\w\\w) ");

  @TempDir Path home;
  private JackServer jack;
  private PulseServer pulse;

  @BeforeEach
  void startServers() throws Exception {
    jack = new JackServer();
    pulse = new PulseServer(home);
  }

  @AfterEach
  void stopServers() throws Exception {
    pulse.close();
    jack.close();
  }

  @Test
  void fromChoosingTheInputToACorrectedMidiFile() throws Exception {
    StudioRun.remember(home, UNDEMANDING, "input = Yesterday's microphone");
    try (StudioRun studio = studio();
        Tab tab = new Tab(studio.link, 1280, 720, StudioRun::drawSeldom)) {
      Page page = tab.page;
      tab.awaitText("#route", "Notes go to cantaor:midi_out");
      tab.awaitText("#input", "Yesterday's microphone (not connected)");
      Path synth = synth("synth");
      jack.connect("cantaor:midi_out", "synth:input");

      page.selectOption("#input", pulseInput(page));
      tab.await("!document.querySelector('#record').disabled");
      page.click("#tab-sing");
      page.keyboard().press("r");
      tab.awaitText("#record", "Stop");
      pulse.play(song(Singer.detached(57, 60, 64).rest(0.5)));
      Tools.await("the last note", () -> notes(synth).contains("-64"));
      page.keyboard().press("Space");
      page.click("#saved-edit");

      Path take = StudioRun.takeFolders(home).get(0);
      assertThat(notes(synth)).containsSubsequence("+57", "-57", "+60", "-60", "+64", "-64");
      assertThat(keys(take.resolve("take.mid"))).containsExactly(57, 60, 64);
      page.waitForURL("**/edit/**");
      EditorTab editor = new EditorTab(tab);
      double middle = (editor.onset(1) + editor.offset(1)) / 2;
      editor.drag(middle, 60, middle, 62);
      editor.awaitSaved();
      page.navigate(studio.link + "#takes");
      page.click("#take-list .export");
      Download download = page.waitForDownload(() -> page.click("#export-files a:first-child"));

      assertThat(download.suggestedFilename()).endsWith(".mid").contains("take");
      assertThat(keys(download.path())).containsExactly(57, 62, 64);
      assertThat(keys(take.resolve("take.mid"))).containsExactly(57, 62, 64);
      assertThat(Csv.keys(take.resolve("take.notes.csv"))).containsExactly(57, 62, 64);
    }
  }

  @Test
  void changingThePortInMidNoteLeavesNothingHangingAndAKilledTakeIsInTheList() throws Exception {
    Path first = synth("first");
    Path second = synth("second");
    StudioRun.remember(home, UNDEMANDING, "midi = first:input");
    try (StudioRun studio = studio();
        Tab tab = new Tab(studio.link, 1280, 720, StudioRun::drawSeldom)) {
      tab.await("!document.querySelector('#record').disabled");
      tab.awaitText("#output", "second");
      tab.page.click("#record");
      tab.awaitText("#record", "Stop");
      Path endless = song(new Singer().rest(0.3).note(55, 0.5).rest(0.3).note(60, 60));
      Process singing = pulse.client("paplay", "-d", "mic", endless.toString()).start();
      try {
        Tools.await("the long note", () -> notes(first).contains("+60"));
        tab.page.selectOption("#output", "second:input");
        Tools.await("its release", () -> held(first) == 0);
        assertThat(singing.isAlive()).as("the note is still sung").isTrue();
      } finally {
        singing.destroy();
      }
      tab.awaitText("#route", "second");
      List<String> heardByFirst = notes(first);
      pulse.play(song(Singer.detached(67)));
      Tools.await("a note on the new port", () -> notes(second).contains("-67"));
      assertThat(held(second)).isZero();
      assertThat(notes(first)).isEqualTo(heardByFirst);

      double sung = studio.live().get("recordedSeconds").getAsDouble();
      Path sound = StudioRun.takeFolders(home).get(0).resolve("take.wav");
      Tools.await("the disk", () -> Files.size(sound) > (sung + 3) * RATE_HZ * 6);
      studio.process.destroyForcibly().waitFor();
      tab.awaitText("#offline", "does not answer");
    }
    Path take = StudioRun.takeFolders(home).get(0);
    assertThat(take.resolve("take.mid")).doesNotExist();

    try (StudioRun studio = studio();
        Tab tab = new Tab(studio.link + "#takes")) {
      tab.awaitText("#toasts", "recovered");
      tab.await("document.querySelector('#take-list .edit:not([hidden])')");
      assertThat(tab.page.textContent("#takes-count")).isEqualTo("1 take");
      assertThat(keys(take.resolve("take.mid"))).containsSubsequence(55, 60, 67);
    }
  }

  @Test
  void theMenusAndTheRouteFollowPlugging() throws Exception {
    StudioRun.remember(home, UNDEMANDING);
    jack.stop();
    try (StudioRun studio = studio();
        Tab tab = new Tab(studio.link, 1280, 720, StudioRun::drawSeldom)) {
      tab.awaitText("#no-port", "snd-seq");
      assertThat(tab.page.textContent("#route")).isEqualTo("Notes go nowhere");

      jack.start(RATE_HZ);
      tab.awaitText("#route", "Notes go to cantaor");
      assertThat(tab.page.isVisible("#no-port")).isFalse();
      Process synth = jack.spawn(home.resolve("synth.log"), "jack_midi_dump", "synth");
      tab.awaitText("#output", "synth");
      tab.page.selectOption("#output", "synth:input");
      tab.awaitText("#route", "synth");

      synth.destroy();
      tab.awaitText("#no-port", "has gone");
      pulse.stop();
      tab.awaitText("#input-hint", "unplugged");
    }
  }

  private StudioRun studio() throws Exception {
    return new StudioRun(home, jack.client("jack_lsp"), pulse.client("paplay"));
  }

  /** The sound card that Java Sound shows for PulseAudio. */
  private static SelectOption pulseInput(Page page) {
    return new SelectOption().setValue(page.getAttribute("#input [value*=default]", "value"));
  }

  private Path song(Singer singer) throws Exception {
    return Wavs.write(Files.createTempFile(home, "song", ".wav"), 16_000, singer.render(16_000));
  }

  private Path synth(String name) throws Exception {
    Tools.require("jack_midi_dump");
    Path dump = home.resolve(name + ".log");
    jack.spawn(dump, "stdbuf", "-oL", "jack_midi_dump", name);
    jack.awaitPort(name + ":input");
    return dump;
  }

  /** Such as +60 and -60. */
  private static List<String> notes(Path dump) throws Exception {
    return NOTE.matcher(Files.readString(dump))
        .results()
        .map(note -> (note.group(1).equals("9") ? "+" : "-") + Integer.parseInt(note.group(2), 16))
        .toList();
  }

  private static int held(Path dump) throws Exception {
    return notes(dump).stream().mapToInt(note -> note.startsWith("+") ? 1 : -1).sum();
  }

  private static List<Integer> keys(Path midi) throws Exception {
    List<Integer> keys = new ArrayList<>();
    for (Track track : MidiSystem.getSequence(midi.toFile()).getTracks()) {
      for (int at = 0; at < track.size(); at++) {
        if (track.get(at).getMessage() instanceof ShortMessage message
            && message.getCommand() == ShortMessage.NOTE_ON) {
          keys.add(message.getData1());
        }
      }
    }
    return keys;
  }
}
