package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Cantaor.Result;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.PulseServer;
import org.cantaor.fixtures.RealServerTest;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveCommandTest {
  private static final Singer SINGER = Singer.detached(57, 60, 64, 62);
  private static final Pattern DUMPED_NOTE = Pattern.compile(": ([89])0 (..) ");

  @TempDir Path folder;
  private LiveRun cantaor;

  @AfterEach
  void endCantaor() {
    if (cantaor != null) {
      cantaor.close();
    }
  }

  @RealServerTest
  void singingIntoJackLeavesTheMidiPortAsTheNotesOfTranscribe() throws Exception {
    Path song = song(SINGER);
    try (JackServer jack = new JackServer()) {
      start(jack.client(live("--input", "jack")));
      Path dump = monitor(jack);
      jack.run("sndfile-jackplay", "--autoconnect=cantaor:in_2", song.toString());
      List<Integer> expected = new ArrayList<>();
      Csv.keys(transcribed(song, "live")).forEach(key -> expected.addAll(List.of(key, -key)));
      Tools.await("the last note-off", () -> dumped(dump).contains(-62));
      cantaor.stop();
      assertThat(dumped(dump)).isEqualTo(expected).containsSubsequence(SINGER.keys());
    }
    assertThat(Csv.keys(take("notes.csv"))).isEqualTo(SINGER.keys());
  }

  @RealServerTest
  void aSignalInMidNoteReleasesItOnceAndSavesTheTake() throws Exception {
    Path song = song(new Singer().rest(0.3).note(57, 20));
    try (JackServer jack = new JackServer()) {
      start(jack.client(live("--input", "jack")));
      Path dump = monitor(jack);
      jack.spawn(
          folder.resolve("play.log"),
          "sndfile-jackplay",
          "--autoconnect=cantaor:in_1",
          song.toString());
      Tools.await("the note-on", () -> dumped(dump).contains(57));
      LiveRun.awaitSound(takes(), 0.5); // Long enough to be a final note.
      cantaor.stop();
      Tools.await("the note-off", () -> dumped(dump).size() % 2 == 0);
      assertThat(dumped(dump)).endsWith(57, -57);
    }
    assertThat(Csv.keys(take("notes.csv"))).containsOnly(57);
    assertThat(take("mid")).isNotEmptyFile();
  }

  @RealServerTest
  void aMicrophoneIsHeardThroughJavaSoundAndFoundAgainAfterUnplugging() throws Exception {
    Path song = song(Singer.detached(57, 64));
    double wallSeconds;
    double mostSeconds;
    try (PulseServer pulse = new PulseServer(folder)) {
      long launched = System.nanoTime();
      start(pulse.client(live("--midi", "none", "--buffer", 4096)));
      cantaor.awaitSaying("listening to");
      long start = System.nanoTime();
      pulse.play(song);
      pulse.stop();
      cantaor.awaitSaying("Waiting to reconnect");
      LiveRun.awaitSound(
          takes(), 2); // An outage that would show in the take's length, were it left out.
      pulse.start();
      cantaor.awaitSaying("reconnected");
      pulse.play(song);
      LiveRun.awaitSound(takes(), 0.6); // One window of the overrun meter.
      wallSeconds = (System.nanoTime() - start) * 1e-9;
      cantaor.stop();
      mostSeconds = (System.nanoTime() - launched) * 1e-9;
    }
    assertThat(Csv.keys(take("notes.csv"))).containsSubsequence(57, 64, 57, 64);
    assertThat(Csv.rows(take("f0.csv")).size() / 100.0).isBetween(wallSeconds - 1.2, mostSeconds);
  }

  @Test
  void stdinWithNoLengthGivesTheFilesOfTranscribe() throws Exception {
    Path song = song(SINGER);
    start(new ProcessBuilder(live("--input", "-", "--midi", "none")));
    try (OutputStream pipe = cantaor.process.getOutputStream()) {
      pipe.write(ByteBuffer.wrap(Files.readAllBytes(song)).putInt(40, -1).array());
    }
    assertThat(cantaor.exitStatus()).isZero();
    assertThat(take("notes.csv")).hasSameTextualContentAs(transcribed(song, "notes"));
    assertThat(take("f0.csv")).hasSameTextualContentAs(transcribed(song, "f0"));
  }

  @Test
  void aFilePlaysAtItsOwnSpeed() throws IOException {
    Path song = song(new Singer().rest(2).note(57, 0.5));
    long start = System.nanoTime();
    Result result = Cantaor.run("live", "--input", song, "--midi", "none", "--takes", takes());
    assertThat(System.nanoTime() - start).isGreaterThan(2_500_000_000L);
    assertThat(result.out()).contains("1 note in 2.5 s", take("mid").toString());
  }

  @Test
  void anUnknownInputIsOneLineAndLeavesNoTake() {
    Result result =
        Cantaor.run("live", "--input", "Theremin", "--midi", "none", "--takes", takes());
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains("\"Theremin\"", "cantaor devices");
    assertThat(takes()).doesNotExist();
  }

  @Test
  void theStatusLineShowsLevelNoteTuningAndDropouts() {
    StatusLine status = new StatusLine();
    status.noteOn(65, 64, 64, 80);
    status.voice(65, true, 64.3, -20, 0.5, 20);
    assertThat(status.text(2))
        .isEqualTo("  1:05 [##########     ]  -20 dB  E4   +10 cents  A4 = 445.1 Hz  dropped 2");
  }

  private String[] live(Object... flags) {
    return Cantaor.command(
        Stream.concat(Stream.of("live", "--takes", takes()), Stream.of(flags)).toArray());
  }

  private void start(ProcessBuilder command) throws IOException {
    cantaor = new LiveRun(folder, command);
  }

  private Path monitor(JackServer jack) throws Exception {
    Path dump = folder.resolve("midi.log");
    jack.spawn(dump, "stdbuf", "-oL", "jack_midi_dump");
    cantaor.awaitSaying("listening to");
    jack.connect("cantaor:midi_out", "midi-monitor:input");
    return dump;
  }

  /** Keys, negative for a note-off. */
  private static List<Integer> dumped(Path dump) throws IOException {
    return DUMPED_NOTE
        .matcher(Files.readString(dump))
        .results()
        .map(note -> Integer.parseInt(note.group(2), 16) * (note.group(1).equals("9") ? 1 : -1))
        .toList();
  }

  private Path song(Singer singer) throws IOException {
    return Wavs.write(
        folder.resolve("song.wav"), JackServer.RATE_HZ, singer.render(JackServer.RATE_HZ));
  }

  private Path transcribed(Path song, String format) {
    assertThat(Cantaor.run("transcribe", song, "--out-dir", folder, "--format", format).status())
        .isZero();
    return folder.resolve("song." + format + ".csv");
  }

  private Path take(String suffix) throws IOException {
    return LiveRun.onlyTake(takes()).resolve("take." + suffix);
  }

  private Path takes() {
    return folder.resolve("takes");
  }
}
