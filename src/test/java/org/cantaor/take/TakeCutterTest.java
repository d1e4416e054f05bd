package org.cantaor.take;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cantaor.audio.SampleFormat;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Wavs;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.VoiceFrame;
import org.cantaor.notes.NoteSettings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TakeCutterTest {
  private static final int RATE_HZ = 8000;
  private static final int SECONDS = 50;

  @TempDir Path takes;
  private final float[] sound = new float[SECONDS * RATE_HZ];
  private TakeFolder whole;

  @BeforeEach
  void singTwoSongs() throws IOException {
    TakeRecorder recorder =
        TakeRecorder.start(
            takes,
            new TakeRecorder.Setup(
                MidiSettings.DEFAULT,
                new SampleFormat(RATE_HZ, 1),
                () -> NoteSettings.DEFAULT,
                () -> true,
                line -> {}));
    for (int at = 0; at < sound.length; at++) {
      sound[at] = (at % 997) / 1024f;
    }
    recorder.record(sound, sound.length);
    PerformanceListener listener = recorder.listener();
    for (int hop = 0; hop < 100 * SECONDS; hop++) {
      listener.settledVoice(hop / 100.0, true, 60 + hop / 1000.0, -20, 0.5);
    }
    // The first song has a falseta of 8 s, which is no break.
    IntStream.of(6, 9, 12, 14, 23, 31, 34, 37, 40, 43, 46)
        .forEach(
            second -> listener.settledNote(second, second + 1, 30 + second, 30 + second, 80, 0));
    IntStream.range(14, 24).forEach(second -> listener.stroke(second, 0.5));
    listener.finished(SECONDS, 0);
    recorder.finish();
    whole = recorder.folder();
  }

  @Test
  void theSongsHaveEverySampleNoteAndEditOfTheLongTake() throws Exception {
    Take take = Take.read(whole.path());
    Sheet sung = Sheet.of(take);
    new EditsFile(whole.path())
        .save(
            new Sheet(
                0,
                sung.notes().subList(0, 10),
                sung.curve(),
                List.of(),
                Map.of("first-downbeat", "31"),
                sung.guitar()));
    TakeCutter cutter = new TakeCutter(whole);
    assertThat(cutter.suggestions()).containsExactly(29.0);

    List<TakeFolder> songs =
        cutter.cut(
            List.of(new TakeCutter.Song(0, "Soleá"), new TakeCutter.Song(29, "Tangos")), takes);

    Take second = Take.read(songs.get(1).path());
    assertThat(songs).extracting(TakeLabel::read).containsExactly("Soleá", "Tangos");
    assertThat(Csv.keys(songs.get(0).file(Format.NOTES))).containsExactly(36, 39, 42, 44, 53);
    assertThat(Csv.keys(songs.get(1).file(Format.NOTES))).containsExactly(61, 64, 67, 70, 73);
    assertThat(second.notes())
        .extracting(Note::onset)
        .containsExactly(2.0, 5.0, 8.0, 11.0, 14.0, 17.0);
    assertThat(second.curve())
        .hasSize(2100)
        .first()
        .isEqualTo(new VoiceFrame(0, true, 62.9, -20, 0.5));
    assertThat(new EditsFile(songs.get(1).path()).read().orElseThrow().score())
        .isEqualTo(Map.of("first-downbeat", "2.0"));
    assertThat(Wavs.read(songs.get(0).audio()).samples()).hasSize(29 * RATE_HZ);
    assertThat(
            Signals.apart(
                Wavs.read(songs.get(1).audio()).samples(),
                Arrays.copyOfRange(sound, 29 * RATE_HZ, sound.length)))
        .isLessThan(1e-6);
    assertThat(Take.read(whole.path())).isEqualTo(take);
  }

  @Test
  void eachSongTakesItsOwnWordsBeatsNamesAndKeyAtItsOwnTimes() throws Exception {
    Sheet sung = Sheet.of(Take.read(whole.path()));
    Map<String, String> said =
        Map.of(
            "lyrics", "[0:06]one two\n[0:31]three [0:40.5]four",
            "names", "6.01 Temple\n31.01 Remate",
            "repeats", "6 13 1\n34 41 1",
            "beats", "6 1\n7\n8",
            "key", "E flamenco",
            "title@28", "Tangos",
            "key@28", "A flamenco",
            "beats@28", "30 1\n31",
            "title@42.5", "Fin");
    new EditsFile(whole.path())
        .save(new Sheet(0, sung.notes(), sung.curve(), List.of(), said, sung.guitar()));
    TakeCutter cutter = new TakeCutter(whole);
    assertThat(cutter.suggestions()).containsExactly(28.0, 42.5);

    List<TakeFolder> songs =
        cutter.cut(List.of(new TakeCutter.Song(0, ""), new TakeCutter.Song(28, "")), takes);

    assertThat(new EditsFile(songs.get(0).path()).read().orElseThrow().score())
        .isEqualTo(
            Map.of(
                "lyrics", "[0:06.00]one two",
                "names", "6.01 Temple",
                "repeats", "6 13 1",
                "beats", "6 1\n7\n8",
                "key", "E flamenco"));
    assertThat(new EditsFile(songs.get(1).path()).read().orElseThrow().score())
        .isEqualTo(
            Map.of(
                "lyrics", "[0:03.00]three [0:12.50]four",
                "names", "3.01 Remate",
                "repeats", "6 13 1",
                "title", "Tangos",
                "key", "A flamenco",
                "beats", "2 1\n3",
                "title@14.5", "Fin"));
  }

  @Test
  void aCutThatFailsLeavesNothing() throws Exception {
    TakeCutter cutter = new TakeCutter(whole);
    TakeCutter.Song first = new TakeCutter.Song(0, "");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> cutter.cut(List.of(first, new TakeCutter.Song(60, "")), takes))
        .withMessageContaining("song 2 must begin within the take");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> cutter.cut(List.of(first, new TakeCutter.Song(9, "x".repeat(300))), takes));
    assertThat(takes.toFile().list()).hasSize(1);
  }
}
