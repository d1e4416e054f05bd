package org.cantaor.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole program in a process of its own, singing from a pipe, with Chromium watching. */
class LiveStageTest {
  private static final Pattern NOTE_ON = Pattern.compile(": 90 (..) ");

  @TempDir Path folder;
  private Process cantaor;

  @AfterEach
  void endCantaor() {
    if (cantaor != null) {
      cantaor.destroyForcibly();
    }
  }

  @Test
  void theDemosNotesAreDrawnAndEndAsTheFileHoldsThem() throws Exception {
    byte[] demo = Files.readAllBytes(Show.DEMO);
    OutputStream microphone = start(new ProcessBuilder(live("--midi", "none")));
    microphone.write(demo, 0, demo.length / 2);
    microphone.flush();
    try (Tab tab = new Tab(link()).expose("/stage/performer.js")) {
      tab.await("feed.performance.notes.length > 3");
      microphone.write(demo, demo.length / 2, demo.length - demo.length / 2);
      microphone.close();
      assertThat(cantaor.waitFor()).isZero();
      tab.awaitText("#state", "Finished");
      Path table = take().resolve("take.notes.csv");
      assertThat(tab.wholeNumbers("feed.performance.notes.map(note => note.key)"))
          .hasSizeGreaterThanOrEqualTo(30)
          .isEqualTo(Csv.keys(table));
      double lastOffset = Csv.rows(table).get(Csv.keys(table).size() - 1)[1];
      assertThat(tab.number("feed.performance.notes.at(-1).offset"))
          .isCloseTo(lastOffset, within(0.001));
      tab.await(
          """
          feed.performance.notes.every(({ onset, offset, key }) => {
            const [x, y] = [roll.view.x((onset + offset) / 2), roll.view.y(key + 0.4)];
            const { data } = roll.surface.pen.getImageData(x - 1, y, 2, 0.8 * roll.view.keyHeight);
            return data.some((r, at) => at % 4 === 0 && r > 230 && data[at + 2] < 80 && data[at + 3] > 250);
          })""");
    }
  }

  @Test
  void thePageHasTheScaleByItsNameAndSaysThatNoPortCouldBeMade() throws Exception {
    ProcessBuilder command = new ProcessBuilder(live("--scale", "La frigio", "--tracker", "yin"));
    command.environment().put("JACK_DEFAULT_SERVER", "cantaor-test-absent");
    OutputStream microphone = start(command);
    microphone.write(wav(new Singer().rest(20)), 0, Wavs.HEADER_BYTES + 16_000);
    microphone.flush();
    try (Tab tab = new Tab(link(), 1280, 720, Accessibility::preferSpanish)) {
      tab.awaitText("#mode option:checked", "frigio");
      assertThat(tab.page.textContent("#tonic option:checked")).isEqualTo("La");
      tab.awaitText("#state", "No llega sonido");
      assumeFalse(Files.readString(log()).contains("notes go to"), "this system has another port");
      tab.awaitText("#no-port:visible", "Ningún DAW ni sintetizador recibe tus notas");
      assertThat(tab.page.textContent("#no-port")).doesNotContain(" is ");
    }
  }

  @Test
  void theControlsChangeTheMidiThatLeaves() throws Exception {
    try (JackServer jack = new JackServer()) {
      OutputStream microphone = start(jack.client(live("--solo", "--tuning", "440")));
      byte[] header = wav(new Singer().rest(20));
      microphone.write(header, 0, Wavs.HEADER_BYTES + 16_000);
      microphone.flush();
      Path dump = folder.resolve("midi.log");
      jack.spawn(dump, "stdbuf", "-oL", "jack_midi_dump");
      try (Tab tab = new Tab(link()).expose("/stage/performer.js")) {
        jack.connect("cantaor:midi_out", "midi-monitor:input");
        sing(microphone, tab, 61.2);
        tab.page.selectOption("#mode", "phrygian");
        tab.await("feed.performance.status.scale === 0b101010110101");
        sing(microphone, tab, 61.2);
        Tools.await("the locked note", () -> keysOn(dump).contains(62));
        tab.page.click("#mute");
        tab.awaitText("#mute", "Muted");
        sing(microphone, tab, 65);
        tab.page.click("#mute");
        tab.await("document.querySelector('#mute').textContent === 'Mute'");
        sing(microphone, tab, 57);
        Tools.await("the last note", () -> keysOn(dump).contains(57));
        assertThat(keysOn(dump)).startsWith(61).containsSubsequence(61, 62, 57).doesNotContain(65);
        int before = Files.readString(dump).length();
        tab.page.click("#panic");
        Tools.await("all notes off", () -> Files.readString(dump).indexOf("b0 7b", before) >= 0);
      }
    }
  }

  /** Returns once the page has seen the note end. */
  private void sing(OutputStream microphone, Tab tab, double pitch) throws Exception {
    Singer singer = new Singer().note(pitch, 0.8).rest(1.2);
    double until = tab.number("feed.performance.heard") + singer.seconds() - 0.3;
    byte[] wav = wav(singer);
    microphone.write(wav, Wavs.HEADER_BYTES, wav.length - Wavs.HEADER_BYTES);
    microphone.flush();
    tab.await("feed.performance.heard > " + until);
  }

  private byte[] wav(Singer singer) throws IOException {
    return Files.readAllBytes(
        Wavs.write(folder.resolve("part.wav"), 16_000, singer.render(16_000)));
  }

  private static List<Integer> keysOn(Path dump) throws IOException {
    return NOTE_ON
        .matcher(Files.readString(dump))
        .results()
        .map(note -> Integer.parseInt(note.group(1), 16))
        .toList();
  }

  private String[] live(Object... flags) {
    Stream<Object> usual =
        Stream.of("live", "--input", "-", "--stage", 0, "--takes", folder.resolve("takes"));
    return Cantaor.command(Stream.concat(usual, Stream.of(flags)).toArray());
  }

  private OutputStream start(ProcessBuilder command) throws IOException {
    cantaor = command.redirectErrorStream(true).redirectOutput(log().toFile()).start();
    return cantaor.getOutputStream();
  }

  private String link() throws Exception {
    Tools.await(
        "the link", () -> Files.readString(log()).contains("http://") || !cantaor.isAlive());
    return Served.linkIn(Files.readString(log()));
  }

  private Path log() {
    return folder.resolve("cantaor.log");
  }

  private Path take() throws IOException {
    try (Stream<Path> takes = Files.list(folder.resolve("takes"))) {
      return takes.findFirst().orElseThrow();
    }
  }
}
