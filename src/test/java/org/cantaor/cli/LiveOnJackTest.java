package org.cantaor.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import be.tarsos.dsp.pitch.Yin;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.RealServerTest;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.music.Pitch;
import org.cantaor.take.Take;
import org.junit.jupiter.api.io.TempDir;

class LiveOnJackTest {
  private static final Path SOUND_FONT = Path.of("/usr/share/sounds/sf2/TimGM6mb.sf2");
  private static final int RATE_HZ = JackServer.RATE_HZ;
  private static final int WINDOW_SAMPLES = 2048;
  private static final int GLIDE_WINDOWS = 80;
  private static final int SQUARE_LEAD = 80;

  @TempDir Path folder;

  @RealServerTest
  void fluidSynthFollowsASungGlideWithinFifteenCents() throws Exception {
    if (!Files.exists(SOUND_FONT)) {
      Tools.skip(SOUND_FONT + " is not installed");
    }
    Tools.require("fluidsynth");
    Singer singer = new Singer().vibrato(0, 1).rest(0.3);
    for (int step = 0; step < 110; step++) {
      singer.note(59.8 + 0.025 * Math.min(step, 150 - step), 0.04);
    }
    Path glide = Wavs.write(folder.resolve("glide.wav"), RATE_HZ, singer.rest(0.2).render(RATE_HZ));
    Path synthLog = folder.resolve("synth.log");
    Path played = folder.resolve("played.wav");
    String[] bending =
        Cantaor.command(
            "live",
            "--input=jack",
            "--solo",
            "--bend=channel",
            "--bend-range=7",
            "--takes",
            folder);
    try (JackServer jack = new JackServer();
        LiveRun live = new LiveRun(folder, jack.client(bending))) {
      startSynth(jack, synthLog);
      live.awaitSaying("listening");
      // Asking JACK would be a client that leaves while the synth joins: see jack.Sessions.
      Tools.await("the synth", () -> Files.readString(synthLog).contains("playing"));
      jack.connect("cantaor:midi_out", "keys:midi_00");
      Process recorder =
          jack.spawn(
              folder.resolve("rec.log"),
              "jack_rec",
              "-f",
              played.toString(),
              "-d",
              "8",
              "-B",
              "1000000",
              "keys:left");
      Tools.await(
          "the recorder", () -> jack.run("jack_lsp", "-c", "keys:left").contains("jackrec"));
      play(jack, glide).waitFor();
      recorder.waitFor();
      live.stop();
    }

    double[] errorsCents = errorsCents(singer, played);
    System.out.printf(
        "FluidSynth against the glide: median %.1f, nine in ten under %.1f, worst %.1f cents%n",
        errorsCents[errorsCents.length / 2],
        errorsCents[errorsCents.length * 9 / 10],
        errorsCents[errorsCents.length - 1]);
    // The rest are the windows in which one key gives way to the next.
    assertThat(errorsCents[errorsCents.length * 9 / 10]).isLessThan(15);
  }

  @RealServerTest
  void aRestartedServerIsRejoinedWithItsConnectionsAndTheClockStaysTrue() throws Exception {
    Path held =
        Wavs.write(
            folder.resolve("held.wav"),
            RATE_HZ,
            new Singer().rest(0.3).note(57, 10).render(RATE_HZ));
    Path next =
        Wavs.write(folder.resolve("next.wav"), 44_100, Singer.legato(1.5, 64).render(44_100));
    Path takes = folder.resolve("takes");
    Path before = folder.resolve("before");
    Path after = folder.resolve("after");
    double leastSeconds;
    double mostSeconds;
    try (JackServer jack = new JackServer();
        LiveRun live = new LiveRun(folder, jack.client(LiveRun.command(takes, "--input=jack")))) {
      Process listener = dump(jack, before);
      live.awaitSaying("listening");
      jack.connect("cantaor:midi_out", "midi-monitor:input");
      long beforeFirstNanos = System.nanoTime();
      Process player = play(jack, held);
      long firstNanos = awaitMessage(before, "90 39");
      LiveRun.awaitSound(takes, 0.5); // So that the take has a note.

      jack.stop();
      // Left running, these would jam the next server through its shared memory.
      listener.destroyForcibly().waitFor();
      player.destroyForcibly().waitFor();
      live.awaitSaying("JACK server has gone");
      live.awaitSaying("no MIDI reaches"); // So that the note-off has been missed in every run.
      jack.start(44_100);
      live.awaitSaying("reconnected");
      dump(jack, after);
      awaitMessage(after, "b0 7b 00");
      leastSeconds = (System.nanoTime() - firstNanos) / 1e9;
      play(jack, next);
      mostSeconds = (awaitMessage(after, "90 40") - beforeFirstNanos) / 1e9;
      awaitMessage(after, "80 40");
      live.stop();
    }
    List<Note> notes = Take.read(LiveRun.onlyTake(takes)).notes();
    Note last = notes.get(notes.size() - 1);
    assertThat(notes.get(0).key()).isEqualTo(57);
    assertThat(last.key()).isEqualTo(64);
    // Each note began between its player's start and its note-on, however slow the machine is.
    assertThat(last.onset() - notes.get(0).onset()).isBetween(leastSeconds, mostSeconds);
  }

  @RealServerTest
  void eachMessageKeepsItsOwnFrameAndThePortDeclaresAFixedDelay() throws Exception {
    Path song =
        Wavs.write(
            folder.resolve("a.wav"),
            RATE_HZ,
            new Singer().vibrato(25, 6).rest(0.3).note(57, 1.5).rest(0.3).render(RATE_HZ));
    Path dump = folder.resolve("dump");
    String[] command =
        LiveRun.command(
            folder.resolve("takes"), "--input=jack", "--bend=channel", "--fixed-delay=250");
    try (JackServer jack = new JackServer();
        LiveRun live = new LiveRun(folder, jack.client(command))) {
      jack.spawn(dump, "stdbuf", "-oL", "jack_midi_dump", "-a");
      live.awaitSaying("listening");
      jack.connect("cantaor:midi_out", "midi-monitor:input");
      // The card's period, the resampler's millisecond, the delay, and the period that MIDI waits.
      int frames = 256 + 48 + 12_000 + 256;
      String declared = "capture latency = [ %d %d ]".formatted(frames, frames);
      Tools.await(
          declared, () -> jack.run("jack_lsp", "-l", "cantaor:midi_out").contains(declared));
      play(jack, song);
      awaitMessage(dump, "80 39");
      live.stop();
    }
    assertThat(frames(dump, "")).doesNotHaveDuplicates();
    // A bend follows each hop of 480 frames. One that a busy machine makes late leaves at once.
    List<Long> bends = frames(dump, "e0");
    Map<Long, Long> byPlaceInHop =
        bends.stream().collect(groupingBy(frame -> frame % 480, counting()));
    assertThat(bends).hasSizeGreaterThan(100);
    assertThat(Collections.max(byPlaceInHop.values())).isGreaterThan(bends.size() / 3);
  }

  @RealServerTest
  void theGuitarsChordReachesItsChannelAndIsReleasedAtTheEnd() throws Exception {
    Guitar guitar = new Guitar(6);
    DoubleStream.of(0.5, 1.5, 2.5, 3.5, 4.5).forEach(at -> guitar.strum(at, 45, 52, 57, 60, 64));
    Path strums = Wavs.write(folder.resolve("strums.wav"), RATE_HZ, guitar.render(RATE_HZ));
    Path dump = folder.resolve("dump");
    String[] command =
        Cantaor.command("live", "--input=jack", "--guitar-channel=2", "--takes", folder);
    try (JackServer jack = new JackServer();
        LiveRun live = new LiveRun(folder, jack.client(command))) {
      dump(jack, dump);
      live.awaitSaying("listening");
      jack.connect("cantaor:midi_out", "midi-monitor:input");
      play(jack, strums);
      awaitMessage(dump, "91 3c");
      live.stop();
      Tools.await("its release", () -> frames(dump, "81").size() == frames(dump, "91").size());
    }
  }

  private static void startSynth(JackServer jack, Path synthLog) throws Exception {
    Process synth =
        jack.spawn(
            synthLog,
            "stdbuf",
            "-oL",
            "fluidsynth",
            "-a",
            "jack",
            "-m",
            "jack",
            "-R0",
            "-C0",
            "-r",
            "" + RATE_HZ,
            "-o",
            "midi.jack.id=keys",
            SOUND_FONT.toString());
    synth
        .getOutputStream()
        .write(("prog 0 " + SQUARE_LEAD + "\necho playing\n").getBytes(StandardCharsets.UTF_8));
    synth.getOutputStream().flush();
  }

  private static List<Long> frames(Path dump, String status) throws Exception {
    return Pattern.compile("(\\d+): " + status)
        .matcher(Files.readString(dump))
        .results()
        .map(row -> Long.valueOf(row.group(1)))
        .toList();
  }

  private Process play(JackServer jack, Path song) throws Exception {
    return jack.spawn(
        folder.resolve("play.log"),
        "sndfile-jackplay",
        "--autoconnect=cantaor:in_1",
        song.toString());
  }

  private static Process dump(JackServer jack, Path file) throws Exception {
    Tools.require("jack_midi_dump");
    return jack.spawn(file, "stdbuf", "-oL", "jack_midi_dump");
  }

  private static long awaitMessage(Path dump, String hex) throws Exception {
    Tools.await(hex, () -> Files.readString(dump).contains(": " + hex));
    return System.nanoTime();
  }

  /** Sorted, at the delay that fits best. The glide turns, so no delay can hide a wrong pitch. */
  private static double[] errorsCents(Singer singer, Path played) throws Exception {
    float[] sound = Arrays.copyOf(Wavs.read(played).samples(), 14 * RATE_HZ);
    Yin yin = new Yin(RATE_HZ, WINDOW_SAMPLES);
    double[] pitches =
        IntStream.iterate(0, from -> from < 13 * RATE_HZ, from -> from + RATE_HZ / 20)
            .mapToObj(from -> Arrays.copyOfRange(sound, from, from + WINDOW_SAMPLES))
            .mapToDouble(window -> Pitch.fromHz(Math.max(1, yin.getPitch(window).getPitch())))
            .toArray();
    return IntStream.range(0, pitches.length - GLIDE_WINDOWS)
        .mapToObj(
            first ->
                IntStream.range(0, GLIDE_WINDOWS)
                    .mapToDouble(at -> pitches[first + at] - singer.pitchAt(0.5 + at / 20.0))
                    .map(semitones -> 100 * Math.abs(semitones))
                    .sorted()
                    .toArray())
        .min(Comparator.comparingDouble(errors -> Arrays.stream(errors).sum()))
        .orElseThrow();
  }
}
