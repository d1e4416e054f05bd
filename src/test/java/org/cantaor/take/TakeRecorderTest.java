package org.cantaor.take;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.cantaor.audio.SampleFormat;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.Note;
import org.cantaor.notes.NoteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TakeRecorderTest {
  private static final SampleFormat MONO = new SampleFormat(8000, 1);

  @TempDir Path takes;
  private final List<String> said = new CopyOnWriteArrayList<>();

  @Test
  void aTakeReadsBackWithItsAudio() throws Exception {
    TakeRecorder recorder = start(MONO);
    recorder.record(new float[] {0.5f, Float.NaN, 3, -3}, 4);
    recorder.record(new float[8000], 8000);
    recorder.record(new float[] {-0.25f}, 1);

    recorder.listener().settledNote(0.25, 0.75, 60, 60.1, 80, 0);
    recorder.listener().finished(1.1, 5);
    recorder.finish();

    Take take = Take.read(recorder.folder().path());
    assertThat(take.notes()).containsExactly(new Note(0.25, 0.75, 60, 60.1, 80));
    assertThat(take.midi()).isEqualTo(MidiSettings.DEFAULT);
    float[] expected = new float[8005];
    expected[0] = 0.5f;
    expected[2] = 1 - 0x1p-23f;
    expected[3] = -1;
    expected[8004] = -0.25f;
    assertThat(Wavs.read(take.audio().orElseThrow()).samples()).isEqualTo(expected);
    assertThat(recorder.folder().path().toFile().list())
        .containsExactlyInAnyOrder(
            "take.wav",
            "take.mid",
            "take.notes.csv",
            "take.live.csv",
            "take.f0.csv",
            "take.journal",
            "take.properties");
    assertThat(said).isEmpty();
  }

  @Test
  void aRunningTakeIsNeitherRecoveredNorRead() throws Exception {
    TakeRecorder recorder = start(null);
    assertThat(Recovery.unfinished(takes)).containsExactly(recorder.folder());
    assertThat(Recovery.recover(recorder.folder())).isEmpty();
    assertThatIOException()
        .isThrownBy(() -> Take.read(recorder.folder().path()))
        .withMessageContaining("unfinished");
    recorder.finish();
    assertThat(Recovery.unfinished(takes)).isEmpty();
    assertThat(Take.read(recorder.folder().path()).audio()).isEmpty();
  }

  @Test
  void theRoomForATakeIsThatOfItsSoundIn24Bits() throws IOException {
    SampleFormat stereo = new SampleFormat(48_000, 2);
    double fillingSeconds = takes.toFile().getUsableSpace() / (48_000.0 * 2 * 3);
    TakeRecorder.requireRoom(takes, stereo, fillingSeconds / 2);
    assertThatIOException()
        .isThrownBy(() -> TakeRecorder.requireRoom(takes, stereo, fillingSeconds))
        .withMessageEndingWith("the disk is nearly full");
  }

  @Test
  void takesOfTheSameSecondGetFoldersOfTheirOwn() throws IOException {
    LocalDateTime now = LocalDateTime.of(2030, 1, 2, 3, 4, 5);
    assertThat(TakeFolder.create(takes, now).path()).hasFileName("2030-01-02_03-04-05");
    assertThat(TakeFolder.create(takes, now).path()).hasFileName("2030-01-02_03-04-05_2");
  }

  @Test
  void aStalledDiskHoldsNobodyUpAndWhatFollowsIsInTime() {
    CompletableFuture<Void> answers = new CompletableFuture<>();
    AtomicLong written = new AtomicLong();
    AtomicLong end = new AtomicLong();
    AtomicBoolean mayWait = new AtomicBoolean();
    AudioRecorder.Disk disk =
        (firstFrame, samples) -> {
          answers.join();
          written.addAndGet(samples.remaining() / 3);
          end.set(firstFrame + samples.remaining() / 3);
        };
    AudioRecorder recorder =
        new AudioRecorder(MONO, disk, mayWait::get, line -> said.add(line.toString()));
    recorder.record(new float[60 * 8000], 60 * 8000);
    answers.complete(null);
    mayWait.set(true);
    recorder.record(new float[8000], 8000);
    assertThat(recorder.finish(Duration.ofSeconds(10))).isTrue();
    assertThat(end).hasValue(61 * 8000);
    assertThat(written.get() / 8000).isBetween(20L, 40L);
    assertThat(said).singleElement().asString().contains("too slow");
  }

  @Test
  void aTakeWhoseDiskStallsIsSavedWholeAndUnlockedOnceThatAnswers() throws Exception {
    CompletableFuture<NoteSettings> answers =
        new CompletableFuture<>(); // The journal's thread asks it.
    TakeRecorder recorder =
        TakeRecorder.start(
            takes,
            new TakeRecorder.Setup(
                MidiSettings.DEFAULT,
                MONO,
                answers::join,
                () -> false,
                line -> said.add(line.toString())));
    recorder.record(new float[8001], 8001);
    recorder.listener().settledNote(0.25, 0.5, 60, 60, 80, 0);
    recorder.listener().settledNote(0.5, 0.75, 62, 62, 80, 0);
    recorder.listener().finished(1, 0);
    assertThatIOException()
        .isThrownBy(() -> recorder.finish(Duration.ofMillis(1)))
        .withMessageContaining("the disk does not answer");

    answers.complete(NoteSettings.DEFAULT);

    Tools.await("the news", () -> said.contains("the disk answers again, and the take is saved"));
    Take take = Take.read(recorder.folder().path());
    assertThat(take.notes()).extracting(Note::key).containsExactly(60, 62);
    assertThat(Wavs.read(take.audio().orElseThrow()).samples()).hasSize(8001);
  }

  @Test
  void audioBeyondFourGigabytesBecomesRf64() throws Exception {
    Path file = takes.resolve("long.wav");
    long frames = 5 * 3600 * 48_000;
    try (GrowingWav wav = GrowingWav.create(file, 48_000, 2)) {
      wav.write(frames - 1, ByteBuffer.allocate(6 + 2)); // All before it is a hole. It ends torn.
    }
    GrowingWav.repair(file);
    assertThat(Files.size(file)).isEqualTo(80 + 6 * frames);
    assertThat(Tools.run("ffprobe", file.toString()))
        .contains("Duration: 05:00:00.00", "pcm_s24le")
        .doesNotContain("Estimating");
  }

  private TakeRecorder start(SampleFormat audio) throws IOException {
    return TakeRecorder.start(
        takes,
        new TakeRecorder.Setup(
            MidiSettings.DEFAULT,
            audio,
            () -> NoteSettings.DEFAULT,
            () -> false,
            line -> said.add(line.toString())));
  }
}
