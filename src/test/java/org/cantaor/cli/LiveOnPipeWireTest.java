package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.PipeWireServer;
import org.cantaor.fixtures.RealServerTest;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.studio.StudioRun;
import org.cantaor.take.Take;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** cantaor is never run through pw-jack here: it must find PipeWire by itself. */
class LiveOnPipeWireTest {
  private static final int RATE_HZ = 48_000;

  @TempDir Path folder;
  private PipeWireServer pipeWire;

  @BeforeEach
  void plugInTwoMicrophones() throws Exception {
    pipeWire = new PipeWireServer(folder);
    plugWebcam();
    pipeWire.plug("card", "Scarlett 2i2", "FL", "FR");
    pipeWire.makeDefault("card");
  }

  @AfterEach
  void stopPipeWire() {
    if (pipeWire != null) {
      pipeWire.close();
    }
  }

  @RealServerTest
  void theSystemsInputKeepsItsPitchAndItsClockWhenTheRateAndPeriodChange() throws Exception {
    Path dump = folder.resolve("midi.log");
    double leastSeconds;
    double mostSeconds;
    try (LiveRun live = live()) {
      listen(dump);
      live.awaitSaying("listening to \"Scarlett 2i2\" on PipeWire (48000 Hz, 2 channels)");
      pipeWire.link("cantaor:midi_out", "midi-monitor:input");
      long beforeFirstNanos = System.nanoTime();
      long firstNanos = sing(57, "card:input_FL", dump);
      pipeWire.force(44_100, 512);
      sing(64, "card:input_FL", dump);
      pipeWire.force(96_000, 2048);
      sing(60, "card:input_FL", dump);
      leastSeconds = (System.nanoTime() - firstNanos) / 1e9;
      mostSeconds = (sing(67, "card:input_FL", dump) - beforeFirstNanos) / 1e9;
      assertThat(pipeWire.run("pw-jack", "jack_samplerate")).contains("96000");
      live.stop();
    }
    Path take = LiveRun.onlyTake(folder.resolve("takes"));
    List<Note> notes = Take.read(take).notes();
    assertThat(notes).extracting(Note::key).containsSubsequence(57, 64, 60, 67);
    Note last = notes.stream().filter(note -> note.key() == 67).findFirst().orElseThrow();
    assertThat(last.onset() - notes.get(0).onset()).isBetween(leastSeconds, mostSeconds);

    Cantaor.run(
        "transcribe",
        take.resolve("take.wav"),
        "--tracker=yin",
        "--segmenter=baseline",
        "--out-dir",
        folder);
    assertThat(Csv.keys(folder.resolve("take.notes.csv"))).containsSubsequence(57, 64, 60, 67);
  }

  @RealServerTest
  void aNamedMicrophoneAndASynthAreConnectedAgainWhenTheyReturn() throws Exception {
    Path before = folder.resolve("before.log");
    Path after = folder.resolve("after.log");
    try (LiveRun live = live("--input=micró")) {
      Process synth = listen(before);
      live.awaitSaying("listening to \"Micrófono web\" on PipeWire (48000 Hz, mono)");
      pipeWire.link("cantaor:midi_out", "midi-monitor:input");
      sing(57, "webcam:input_MONO", before);

      synth.destroyForcibly().waitFor();
      pipeWire.unplug("webcam");
      live.awaitSaying("has gone. Waiting to reconnect");
      listen(after);
      plugWebcam();
      live.awaitSaying("reconnected to the input");
      Tools.await("All Notes Off", () -> Files.readString(after).contains(": b0 7b 00"));
      sing(64, "webcam:input_MONO", after);
      assertThat(pipeWire.run("pw-link", "-l")).doesNotContain("card:capture");
      live.stop();
    }
  }

  @RealServerTest
  void theDoctorHearsTheSystemsInputAndReadsANoteBack() throws Exception {
    pipeWire.play(held(57, 60), "card:input_FR");
    try (LiveRun doctor =
        new LiveRun(folder, pipeWire.client(Cantaor.command("doctor", "--seconds=1")))) {
      assertThat(doctor.exitStatus()).as(doctor.said()).isZero();
      assertThat(doctor.said())
          .containsSubsequence(
              "Audio server: PipeWire",
              "Scarlett 2i2 (PipeWire), channels: 2. It is the system's input",
              "Micrófono web (PipeWire), channels: 1",
              "ok       Level: peaks at -",
              "Dropouts: ",
              "ok       A note sent through the port was read back");
    }
  }

  @RealServerTest
  void theStudioSingsRecordsAndKeepsItsPortWhenTheMicrophoneIsChanged() throws Exception {
    Path home = Files.createDirectory(folder.resolve("singer"));
    Path dump = folder.resolve("midi.log");
    StudioRun.remember(
        home, "midi = jack", "tuning = 440", "tracker = yin", "segmenter = baseline");
    try (StudioRun studio =
        new StudioRun(StudioRun.command(home, pipeWire.client("pw-link")), home)) {
      listen(dump);
      studio.awaitState("input", "LISTENING");
      assertThat(studio.get("/api/devices").toString()).contains("Scarlett 2i2", "Micrófono web");
      pipeWire.link("cantaor:midi_out", "midi-monitor:input");
      sing(57, "card:input_FL", dump);
      studio.change("input", "Micrófono web");
      Tools.await("the webcam", () -> pipeWire.run("pw-link", "-l").contains("webcam:capture"));
      studio.awaitState("input", "LISTENING");
      studio.post("/api/record", Map.of("on", true));
      sing(64, "webcam:input_MONO", dump);
      studio.post("/api/record", Map.of("on", false));
      Path take = StudioRun.takeFolders(home).get(0);
      Tools.await("the take", () -> Files.exists(take.resolve("take.mid")));
      assertThat(Take.read(take).notes()).extracting(Note::key).endsWith(64);
    }
  }

  private void plugWebcam() throws Exception {
    pipeWire.plug("webcam", "Micrófono web", "MONO");
  }

  private LiveRun live(String... flags) throws Exception {
    List<Object> all = new ArrayList<>(List.of("--midi=jack", "--tuning=440"));
    all.addAll(List.of(flags));
    return new LiveRun(
        folder, pipeWire.client(LiveRun.command(folder.resolve("takes"), all.toArray())));
  }

  private Process listen(Path dump) throws Exception {
    Tools.require("jack_midi_dump");
    return pipeWire.spawn(dump, "pw-jack", "stdbuf", "-oL", "jack_midi_dump");
  }

  /** Gives the time of its note-on, once it has ended. */
  private long sing(int key, String microphone, Path dump) throws Exception {
    Process player = pipeWire.play(held(key, 1), microphone);
    String hex = Integer.toHexString(key);
    Tools.await("the key " + key, () -> Files.readString(dump).contains(": 90 " + hex));
    long nanos = System.nanoTime();
    player.waitFor();
    Tools.await("its release", () -> Files.readString(dump).contains(": 80 " + hex));
    return nanos;
  }

  private Path held(int key, int seconds) throws Exception {
    float[] second = new Singer().vibrato(0, 1).note(key, 1).render(RATE_HZ);
    float[] sound = new float[(seconds + 1) * RATE_HZ - RATE_HZ / 2];
    for (int i = 0; i < seconds * RATE_HZ; i++) {
      sound[RATE_HZ / 4 + i] = second[i % Math.min(RATE_HZ, second.length)];
    }
    return Wavs.write(folder.resolve(key + ".wav"), RATE_HZ, sound);
  }
}
