package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.OscDump;
import org.cantaor.fixtures.RealServerTest;
import org.cantaor.fixtures.Tools;
import org.cantaor.notation.Imported;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeLabel;
import org.junit.jupiter.api.io.TempDir;

/** JACK's own metronome is the singer here, since it keeps to the transport. */
class ShowOnJackTest {
  @TempDir Path folder;

  @RealServerTest
  void takesAreOnTheBarsOfTheTransportAndOfItsMidiClock() throws Exception {
    Path byTransport = folder.resolve("transport");
    Path byMidi = folder.resolve("midi");
    try (JackServer jack = new JackServer();
        LiveRun first = live(jack, byTransport, "--clock=jack", "--record-with-clock")) {
      first.awaitSaying("listening");
      jack.spawn(folder.resolve("clock.log"), "jack_midi_clock", "--bpm", "150", "--force-bpm");
      jack.awaitPort("jack_midi_clock:mclk_out");
      try (LiveRun second = live(jack, byMidi, "--clock=mclk", "--midi=none")) {
        second.awaitSaying("listening");
        jack.spawn(
            folder.resolve("metro.log"),
            "jack_metro -t -b 75 -f 220 -D 400 -a 2 -d 2".split(" ", 0));
        jack.connect("metro:75_bpm", "cantaor:in_1");
        jack.connect("metro:75_bpm", "cantaor-01:in_1");
        Process transport = jack.spawn(folder.resolve("transport.log"), "jack_transport");
        type(transport, "master\ntempo 150\nplay");
        Tools.await(
            "a take",
            () -> Files.isDirectory(byTransport) && byTransport.toFile().list().length > 0);
        LiveRun.awaitSound(byTransport, 4);
        type(transport, "stop\nexit");
        first.awaitSaying("The MIDI file is");
        second.stop();
      }
      first.stop();
    }

    for (Path takes : List.of(byTransport, byMidi)) {
      Imported file = new Imported(Files.readAllBytes(LiveRun.onlyTake(takes).resolve("take.mid")));
      assertThat(file.tempos).as(takes + "").containsExactly(400_000);
      assertThat(file.ticks).as(takes + "").hasSizeGreaterThan(3);
      for (int at = 0; at < 4; at++) {
        assertThat(file.ticks.get(at)).as(takes + "").isCloseTo(1920L * at, within(120L));
      }
    }
  }

  @RealServerTest
  void aPadAndADeskRunASetListAndOurOwnNotesDoNot() throws Exception {
    Path takes = folder.resolve("takes");
    Path list =
        Files.writeString(folder.resolve("tonight"), "[Soleá]\n[Tangos]\nscale = A# C D F\n");
    String port = "" + OscDump.freePort();
    try (JackServer jack = new JackServer();
        OscDump desk = new OscDump(folder);
        LiveRun live =
            live(
                jack,
                takes,
                "--control=midi",
                "--map=blackout=note:57",
                "--map=mute=note:36",
                "--osc-in",
                port,
                "--osc",
                desk.address(),
                "--set-list",
                list)) {
      desk.start();
      live.awaitSaying("listening");
      jack.connect("cantaor:midi_out", "cantaor:midi_in");
      jack.spawn(folder.resolve("metro.log"), "jack_metro -b 75 -f 220 -D 400".split(" ", 0));
      jack.connect("metro:75_bpm", "cantaor:in_1");
      awaitOsc(desk, "note/off i 57");
      Tools.run("oscsend", "127.0.0.1", port, "/cantaor/control/next-s*", "f", "1");
      Tools.run("oscsend", "127.0.0.1", port, "/cantaor/control/next-song", "f", "0");
      Tools.run("oscsend", "127.0.0.1", port, "/cantaor/control/nothing");
      awaitOsc(desk, "note/off i 58");
      assertThat(desk.messages()).doesNotContain("/cantaor/state/blackout i 1");

      jack.spawn(folder.resolve("pad.log"), "jack_midiseq pad 24000 0 36 2000".split(" ", 0));
      jack.connect("pad:out", "cantaor:midi_in");
      awaitOsc(desk, "state/mute i 1");
      Tools.run("oscsend", "127.0.0.1", port, "/cantaor/control/record", "i", "0");
      awaitOsc(desk, "state/record i 0");
      live.stop();

      assertThat(live.said().lines())
          .filteredOn(line -> line.contains("The MIDI file is"))
          .hasSize(2);
      assertThat(live.said()).contains("malformed, unknown or too many: 1");
    }
    try (Stream<Path> made = Files.list(takes)) {
      assertThat(made.sorted().map(TakeFolder::new).map(TakeLabel::read))
          .containsExactly("Soleá", "Tangos");
    }
  }

  private LiveRun live(JackServer jack, Path takes, Object... flags) throws IOException {
    Object[] all =
        Stream.concat(Stream.of("--input=jack", "--tempo=150", "--tuning=440"), Stream.of(flags))
            .toArray();
    return new LiveRun(folder, jack.client(LiveRun.command(takes, all)));
  }

  private static void awaitOsc(OscDump desk, String message) throws Exception {
    Tools.await(message, () -> desk.messages().contains("/cantaor/" + message));
  }

  private static void type(Process program, String line) throws IOException {
    program.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
    program.getOutputStream().flush();
  }
}
