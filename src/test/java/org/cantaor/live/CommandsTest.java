package org.cantaor.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cantaor.control.RemoteControl;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.cantaor.notation.Imported;
import org.cantaor.settings.Order;
import org.cantaor.settings.SetList;
import org.cantaor.settings.Singers;
import org.cantaor.settings.Values;
import org.cantaor.take.Format;
import org.cantaor.take.Take;
import org.cantaor.take.TakeLabel;
import org.cantaor.text.Message;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A show, with no device and no clock on the wall. */
class CommandsTest implements LiveObserver, Host {
  private static final Map<String, String> LOW_VOICE = Map.of("range", "A2-E4", "transpose", "12");

  @TempDir Path folder;
  @TempDir Path singersFolder;
  private final Rig rig = new Rig();
  private final List<LiveTake> takes = new CopyOnWriteArrayList<>();
  private final List<String> said = new CopyOnWriteArrayList<>();
  private final AtomicInteger voiceFrames = new AtomicInteger();
  private volatile Values values =
      new Values(Map.of("input", "mic", "midi", "synth", "solo", "true"));
  private Performance performance;
  private Commands commands;

  @BeforeEach
  void saveASinger() throws IOException {
    singers().save("Ana", new Values(LOW_VOICE).with(Map.of("solo", "true")));
  }

  @AfterEach
  void stop() {
    rig.disk.complete(null);
    commands.close();
    assertThat(performance.stop().failure()).isEmpty();
    assertThat(said).isEmpty();
  }

  @Test
  void theNextSongBeginsOnTheVerySampleWithItsOwnSingerScaleAndTuning() throws Exception {
    begin(Map.of());
    commands.useSetList(
        new SetList(
            List.of(
                new SetList.Song("Soleá", "", "C major", "aurora"),
                new SetList.Song("Tientos <2>", "Ana", "", ""))),
        0);
    float[] first =
        Singer.detached(60, 62, 64, 62, 60, 64, 65)
            .detunedCents(35)
            .rest(0.1234)
            .render(Rig.RATE_HZ);
    float[] second =
        Singer.detached(49, 51, 54, 51, 49, 54).detunedCents(-35).rest(3).render(Rig.RATE_HZ);
    give("next-song");
    give("record");
    rig.sing(first);
    rig.disk = new CompletableFuture<>();
    give("next-song");
    rig.sing(second);
    rig.disk.complete(null);
    give("record");
    performance.stop();

    Take one = saved(0);
    Take other = saved(1);
    assertThat(one.notes()).extracting(Note::key).containsExactly(60, 62, 64, 62, 60, 64, 65);
    assertThat(other.notes()).extracting(Note::key).containsExactly(49, 51, 54, 51, 49, 54);
    assertThat(one.summary().tuningCents()).isCloseTo(35, within(8.0));
    assertThat(other.summary().tuningCents()).isCloseTo(-35, within(8.0));
    assertThat(other.midi().transpose()).isEqualTo(12);
    assertThat(takes)
        .extracting(it -> TakeLabel.read(it.begun().join()))
        .containsExactly("Soleá", "Tientos <2>");
    assertThat(
            Signals.apart(
                joined(
                    Wavs.read(one.audio().orElseThrow()).samples(),
                    Wavs.read(other.audio().orElseThrow()).samples()),
                joined(first, second)))
        .isLessThan(1e-6);
    assertThat(one.curve().size() + other.curve().size())
        .isEqualTo((first.length + second.length + 159) / 160);
    assertThat(rig.inputsOpened).isEqualTo(1);
    assertThat(commands.state().look()).isEqualTo("aurora");
  }

  @Test
  void aNoteThatIsHeldIntoTheNextSongIsReleasedAndIsInBothTakes() throws Exception {
    begin(Map.of());
    float[] sound = new Singer().rest(0.5).note(57, 2).rest(1).render(Rig.RATE_HZ);
    give("record");
    rig.sing(Arrays.copyOf(sound, 24_000));
    give("next-song");
    rig.sing(Arrays.copyOfRange(sound, 24_000, sound.length));
    performance.stop();

    assertThat(rig.heardBy("synth")).containsExactly("+57", "-57", "+57", "-57", "closed");
    assertThat(saved(0).notes()).singleElement().matches(note -> note.offset() > 1.45);
    assertThat(saved(1).notes())
        .singleElement()
        .matches(note -> note.onset() < 0.1 && note.offset() > 0.9);
  }

  @Test
  void ourOwnNotesComingBackDoNothingAndAPadDoesAndLightsUp() throws Exception {
    begin(Map.of("control", "midi", "map", "mute=note:60, blackout=note:36", "lamps", "pads"));
    rig.looped = true;
    rig.sing(Singer.detached(60, 60, 62).rest(0.5));
    Tools.await("the last note", () -> rig.heardBy("synth").contains("-62"));
    rig.looped = false;
    rig.press(0x99 | 36 << 8 | 100 << 16);
    Tools.await("the lamp", () -> rig.heardBy("pads").contains("+36"));

    assertThat(rig.heardBy("pads")).containsExactly("-60", "-36", "+36");
    assertThat(rig.heardBy("synth")).containsExactly("+60", "-60", "+60", "-60", "+62", "-62");
    rig.press(0x99 | 60 << 8 | 1 << 16);
    Tools.await("the mute", () -> commands.state().muted());
  }

  @Test
  void theClickCountsInAndTheTakeIsOnItsBars() throws Exception {
    begin(Map.of("click", "midi", "tempo", "150", "metre", "3/4"));
    give("record");
    takes.get(0).begun().join();
    Singer singer = new Singer().rest(0.31 + 4 * 0.4);
    IntStream.of(60, 62, 64, 65).forEach(key -> singer.note(key, 0.3).rest(0.1));
    rig.sing(singer);
    performance.stop();

    saved(0);
    Imported file = new Imported(Files.readAllBytes(takes.get(0).begun().join().file(Format.MID)));
    assertThat(rig.heardBy("synth"))
        .filteredOn(it -> it.matches("\\+(7.|60)"))
        .startsWith("+76", "+77", "+77", "+76");
    assertThat(file.ticks)
        .map(tick -> file.inBar(tick + 120) / 240)
        .containsExactly(4L, 8L, 0L, 4L);
    assertThat(file.tempos).endsWith(400_000);
  }

  @Test
  void tapsAreKeptWithTheTake() throws Exception {
    begin(Map.of());
    give("record");
    for (int tap = 1; tap <= 4; tap++) {
      give("tap");
      rig.sing(new float[Rig.RATE_HZ / 2]);
      int frames = 50 * tap - 2;
      Tools.await("the analysis", () -> voiceFrames.get() >= frames);
    }
    performance.stop();

    List<GivenBeats.Tap> taps = saved(0).midi().score().beats().taps();
    assertThat(taps).extracting(GivenBeats.Tap::first).containsExactly(true, false, false, false);
    assertThat(taps.get(3).seconds() - taps.get(0).seconds()).isCloseTo(1.5, within(0.04));
  }

  @Test
  void choicesGoByNameOrNumberOrInTurnAndAMistakeChangesNothing() throws Exception {
    begin(Map.of());
    give("record");
    give("look");
    assertThat(commands.state().look()).isEqualTo("aurora");
    commands.give(Order.parse("look"), "3").join();
    commands.give(Order.parse("singer"), "ana").join();
    commands.give(Order.parse("preset"), "Record in a DAW").join();
    commands.give(Order.parse("set/scale"), "E flamenco").join();
    commands.give(Order.parse("look/ember"), "0").join();
    give("set/legato");
    Values before = values;

    assertThat(before.texts())
        .containsAllEntriesOf(LOW_VOICE)
        .containsAllEntriesOf(Map.of("look", "rosette", "fixed-delay", "250", "legato", "true"));
    assertThat(performance.settings().scale()).isEqualTo(Scale.parse("E flamenco"));
    assertThat(commands.give(Order.parse("look"), "neon"))
        .failsWithin(Duration.ofMinutes(1))
        .withThrowableThat()
        .withMessageContaining("Choose from: ember, aurora, rosette");
    assertThat(commands.give(Order.parse("set/lookahead"), "5"))
        .failsWithin(Duration.ofMinutes(1))
        .withThrowableThat()
        .withMessageContaining("from 20 to 2000");
    assertThat(values).isEqualTo(before);
    assertThat(takes).singleElement().matches(take -> !take.ended());
  }

  @Test
  void theLayoutThatIsShippedUsesOnlyOurAddresses() throws Exception {
    begin(Map.of());
    Set<String> known =
        new HashSet<>(new RemoteControl(performance, commands).oscMethods().keySet());
    Stream.of("mute", "blackout", "record").forEach(name -> known.add("/cantaor/state/" + name));
    String layout = Files.readString(Path.of("docs/open-stage-control.json"));

    assertThat(Pattern.compile("/cantaor/[^\"]+").matcher(layout).results().map(MatchResult::group))
        .hasSizeGreaterThan(10)
        .isSubsetOf(known);
  }

  private void begin(Map<String, String> settings) {
    values = values.with(settings);
    performance = new Performance(new Keeper(LiveSettings.of(values, folder), true, this, rig));
    commands = new Commands(performance, this, this::warning);
    performance.obey(new RemoteControl(performance, commands));
    performance.begin().join();
  }

  private void give(String command) {
    commands.give(Order.parse(command), null).join();
  }

  private Take saved(int index) throws IOException {
    takes.get(index).saved().join();
    return Take.read(takes.get(index).begun().join().path());
  }

  private static float[] joined(float[] first, float[] second) {
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  @Override
  public void subscribe(Subscribers subscribers) {
    subscribers.direct(
        new PerformanceListener() {
          @Override
          public void voice(double s, boolean voiced, double pitch, double db, double b, double t) {
            voiceFrames.incrementAndGet();
          }
        });
  }

  @Override
  public void takeBegan(LiveTake take) {
    takes.add(take);
  }

  @Override
  public void outputNotice(Message line) {
    warning(line);
  }

  @Override
  public void warning(Message line) {
    said.add(line.toString());
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public void apply(
      Map<String, String> changes, Function<LiveSettings, CompletableFuture<Void>> how) {
    Values changed = values.with(changes);
    how.apply(LiveSettings.of(changed, folder)).join();
    values = changed;
  }

  @Override
  public Singers singers() {
    return new Singers(singersFolder);
  }
}
