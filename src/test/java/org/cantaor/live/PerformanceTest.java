package org.cantaor.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.Scale;
import org.cantaor.music.ScoreSettings;
import org.cantaor.notes.NoteSettings;
import org.cantaor.settings.Values;
import org.cantaor.take.Format;
import org.cantaor.take.Take;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The orderings of commands, singing, devices and the disk. Time passes only as the test sings. */
class PerformanceTest implements LiveObserver {
  private static final Methods USUAL = Methods.choose(null, null, TrackerSettings.DEFAULT);

  @TempDir Path takes;
  private final Rig rig = new Rig();
  private final List<String> said = new CopyOnWriteArrayList<>();
  private final Performance performance =
      new Performance(new Keeper(settings("mic", "a"), true, this, rig));
  private volatile Heard heard;

  @Override
  public void subscribe(Subscribers subscribers) {
    heard = new Heard();
    subscribers.direct(heard);
  }

  @Override
  public void outputNotice(Message line) {
    said.add(line.toString());
  }

  @Override
  public void warning(Message line) {
    said.add(line.toString());
  }

  @BeforeEach
  void begin() {
    performance.begin().join();
  }

  @AfterEach
  void stop() {
    rig.devices.complete(null);
    rig.disk.complete(null);
    assertThat(performance.stop().failure()).isEmpty();
    assertThat(said).isEmpty();
  }

  @Test
  void aTakeIsTheTenSecondsBeforeAndWhatFollowsAsThePerformanceHeardThem() throws Exception {
    Singer singer = new Singer().rest(1).note(55, 0.5).rest(13).note(60, 0.5).rest(9);
    float[] sound = singer.note(64, 0.5).rest(3.5).render(Rig.RATE_HZ);
    rig.sing(part(sound, 0, 23));
    LiveTake running = performance.startTake(takes);
    running.begun().join();
    rig.sing(part(sound, 23, 25));
    running.end();
    rig.sing(part(sound, 25, 28));

    Take take = saved(running);
    performance.stop();
    float[] kept = Wavs.read(take.audio().orElseThrow()).samples();
    assertThat(kept).containsExactly(part(sound, 13, 25), within(1e-6f));
    assertThat(take.summary().seconds()).isEqualTo(12);
    assertThat(take.curve()).hasSize(1200);
    assertThat(heard.finalKeys()).containsExactly(55, 60, 64);
    assertThat(take.notes())
        .isEqualTo(heard.finals.stream().skip(1).map(note -> earlier(note, 13)).toList());
    assertThat(Csv.keys(running.begun().join().file(Format.LIVE))).containsExactly(60, 64);
  }

  @Test
  void aTakeEndsInMidNoteWhileThePortKeepsItAndTheNextTakeBeginsAtOnce() throws Exception {
    float[] sound = new Singer().rest(0.5).note(57, 0.5).note(60, 5).rest(0.5).render(Rig.RATE_HZ);
    LiveTake first = performance.startTake(takes);
    assertThat(performance.startTake(takes)).isSameAs(first);
    rig.sing(part(sound, 0, 2));
    first.end();
    LiveTake second = performance.startTake(takes);
    rig.sing(part(sound, 2, 5));

    List<Note> notes = saved(first).notes();
    assertThat(notes).extracting(Note::key).containsExactly(57, 60);
    assertThat(notes.get(1).onset()).isCloseTo(1, within(0.06));
    assertThat(notes.get(1).offset()).isEqualTo(2);
    assertThat(notes.get(1).pitch()).isCloseTo(60, within(0.1));
    assertThat(rig.heardBy("a")).endsWith("+60");

    performance.stop();
    assertThat(second.saved()).isDone();
    assertThat(saved(second).notes()).extracting(Note::key).containsExactly(57, 60);
    assertThat(rig.heardBy("a")).endsWith("+60", "-60", "closed");
  }

  @Test
  void noCommandWaitsForASlowDiskAndTheTakeLosesNothing() throws Exception {
    rig.disk = new CompletableFuture<>();
    LiveTake take = performance.startTake(takes);
    holdANote("a", 60);

    performance.panic();
    Tools.await("the panic", () -> rig.heardBy("a").contains("panic"));
    performance.mute(true);
    performance.change(settings("mic", "b")).join();
    take.end();
    assertThat(take.begun()).isNotDone();

    rig.sing(new Singer().rest(3));
    rig.disk.complete(null);
    assertThat(saved(take).notes()).extracting(Note::key).containsExactly(60);
  }

  @Test
  void aDiskThatIsSlowerThanTheBacklogIsLongSaysWhatItCost() throws Exception {
    rig.disk = new CompletableFuture<>();
    LiveTake take = performance.startTake(takes);
    rig.sing(new float[21 * Rig.RATE_HZ]);
    rig.disk.complete(null);
    take.begun().join();
    performance.stop();

    assertThat(saved(take).summary().seconds()).isEqualTo(20);
    assertThat(said).containsExactly("the disk is too slow, so the take begins late");
    said.clear();
  }

  @Test
  void noCommandWaitsForASlowDeviceAndTheLastOneGivenStays() throws Exception {
    rig.devices = new CompletableFuture<>();
    CompletableFuture<Void> first = performance.change(settings("other", "b"));
    CompletableFuture<Void> last = performance.change(settings("third", "c"));
    performance.mute(true);
    performance.panic();
    performance.change(NoteSettings.DEFAULT.withScale(Scale.parse("D E")));
    assertThatIllegalArgumentException().isThrownBy(() -> performance.startTake(takes));
    assertThat(last).isNotDone();

    rig.devices.complete(null);
    last.join();
    assertThat(first).isDone();
    assertThat(performance.input().name()).isEqualTo("third");
    assertThat(performance.port().name()).isEqualTo("c");
    rig.sing(new Singer().rest(0.3).note(61, 0.5).rest(0.3));
    performance.stop();
    assertThat(heard.liveKeys()).containsExactly(62);
    assertThat(rig.heardBy("c")).as("still muted").doesNotContain("+62");
  }

  @Test
  void anotherPortReleasesTheNoteAndWhatIsOnlyForFilesDoesNot() throws Exception {
    holdANote("a", 60);
    MidiSettings timed = MidiSettings.DEFAULT.withScore(ScoreSettings.DEFAULT.withTempo("90"));
    performance.change(settings("mic", "a", USUAL, timed)).join();
    assertThat(timed.tempoBpm()).isEqualTo(90);
    assertThat(rig.heardBy("a")).containsExactly("+60");

    performance.change(settings("mic", "b")).join();
    assertThat(rig.heardBy("a")).containsExactly("+60", "-60", "closed");
    holdANote("b", 64);
    assertThat(rig.inputsOpened).isEqualTo(1);
  }

  @Test
  void theGuitarIsPlayedFromWhenItIsAskedForAndItsChordMovesWithThePort() throws Exception {
    Guitar guitar = new Guitar(2);
    float[] strums =
        guitar.strum(0.3, 45, 52, 57, 60, 64).strum(1.2, 45, 52, 57, 60, 64).render(Rig.RATE_HZ);
    performance.change(withGuitar("a")).join();
    rig.sing(strums);
    Tools.await("the chord", () -> rig.heardBy("a").contains("+64"));
    performance.change(withGuitar("b")).join();
    assertThat(rig.heardBy("a")).endsWith("-57", "-60", "-64", "closed");

    rig.sing(strums);
    performance.stop();
    assertThat(rig.heardBy("b"))
        .startsWith("+57", "+60", "+64")
        .endsWith("-57", "-60", "-64", "closed");
  }

  @Test
  void aTakeHasTheGuitarFromBeforeItBeganUntilItsCut() throws Exception {
    performance
        .change(LiveSettings.of(new Values(Map.of("input", "mic", "midi", "b")), takes))
        .join();
    Guitar guitar = new Guitar(18);
    for (int at = 0; at < 18; at++) {
      guitar.strum(
          at + 0.5, at < 5 ? new int[] {45, 52, 57, 60, 64} : new int[] {40, 47, 52, 56, 59});
    }
    float[] sound = guitar.render(Rig.RATE_HZ);
    rig.sing(part(sound, 0, 12));
    LiveTake running = performance.startTake(takes);
    running.begun().join();
    rig.sing(part(sound, 12, 14));
    running.end();
    rig.sing(part(sound, 14, 18));

    GuitarPart kept = saved(running).guitar();
    assertThat(kept.chords()).extracting(GuitarPart.Held::chord).containsExactly("A:min", "E:maj");
    assertThat(kept.chords().get(0).start()).isZero();
    assertThat(kept.chords().get(1).start()).isCloseTo(3.5, within(0.08));
    assertThat(kept.chords().get(1).end()).isEqualTo(12);
    assertThat(kept.strokes()).hasSize(12);
    assertThat(kept.strokes().get(11).seconds()).isCloseTo(11.5, within(0.08));
    assertThat(running.begun().join().file(Format.CHORDS)).content().endsWith("E:maj\n");
  }

  @Test
  void theSecondsBeforeATakeAndThePortOutlastARestartOfTheInput() throws Exception {
    rig.sing(Arrays.copyOf(new Singer().rest(1).note(57, 0.5).rest(1).render(Rig.RATE_HZ), 31_999));
    performance
        .change(settings("mic", "a", USUAL.withoutRangeLimit(), MidiSettings.DEFAULT))
        .join();
    assertThat(rig.inputsOpened).isEqualTo(2);
    rig.sing(new Singer().rest(1).note(64, 0.5).rest(0.5));
    LiveTake running = performance.startTake(takes);
    performance.stop();

    Take take = saved(running);
    assertThat(take.notes()).extracting(Note::key).containsExactly(57, 64);
    assertThat(take.notes().get(1).onset()).isCloseTo(3, within(0.05));
    assertThat(take.curve().get(300).seconds()).isEqualTo(3);
    assertThat(rig.heardBy("a")).containsExactly("+57", "-57", "+64", "-64", "closed");
  }

  @Test
  void aTakeKeepsItsInputAndIsSavedWhenThatIsLost() throws Exception {
    LiveTake take = performance.startTake(takes);
    holdANote("a", 60);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> performance.change(settings("other", "a")))
        .withMessage("Stop the take first.");
    assertThatIllegalArgumentException().isThrownBy(() -> performance.pause(true));

    rig.unplug();
    assertThat(saved(take).notes()).extracting(Note::key).containsExactly(60);
    performance.change(settings("missing", "a")).join();
    assertThat(performance.input().problem()).hasToString("no such input");
    assertThat(rig.heardBy("a")).containsExactly("+60", "-60");
  }

  @Test
  void aTakeThatTheDiskRefusesIsOverAtOnce() throws Exception {
    LiveTake refused = performance.startTake(Files.createFile(takes.resolve("file")));
    assertThatIOException()
        .isThrownBy(() -> Failures.await(refused.begun()))
        .withMessageContaining("a file is in the way");
    assertThat(performance.startTake(takes)).isNotSameAs(refused);
  }

  private void holdANote(String port, int key) throws Exception {
    rig.sing(part(new Singer().rest(0.3).note(key, 2).render(Rig.RATE_HZ), 0, 1));
    Tools.await("the note", () -> rig.heardBy(port).contains("+" + key));
  }

  private static Take saved(LiveTake take) throws Exception {
    take.saved().join();
    return Take.read(take.begun().join().path());
  }

  private static float[] part(float[] sound, int fromSeconds, int untilSeconds) {
    return Arrays.copyOfRange(sound, fromSeconds * Rig.RATE_HZ, untilSeconds * Rig.RATE_HZ);
  }

  private static Note earlier(Note note, double seconds) {
    return new Note(
        note.onset() - seconds, note.offset() - seconds, note.key(), note.pitch(), note.velocity());
  }

  private static LiveSettings withGuitar(String port) {
    return settings("mic", port, USUAL, MidiSettings.DEFAULT.withGuitarChannel(2));
  }

  private static LiveSettings settings(String input, String port) {
    return settings(input, port, USUAL, MidiSettings.DEFAULT);
  }

  private static LiveSettings settings(
      String input, String port, Methods methods, MidiSettings midi) {
    return new LiveSettings(
        new InputSettings(input, List.of(), InputSettings.DEFAULT_BUFFER_FRAMES),
        new OutputSettings(port, false, List.of()),
        null,
        methods,
        NoteSettings.DEFAULT,
        midi,
        ShowSettings.NONE);
  }
}
