package org.cantaor.settings;

import static org.cantaor.settings.Setting.Scope.EXPRESSION;
import static org.cantaor.settings.Setting.Scope.NOTES;
import static org.cantaor.settings.Setting.Scope.OUTPUT;
import static org.cantaor.settings.Setting.Scope.SHOW;
import static org.cantaor.settings.Setting.Scope.SOURCE;
import static org.cantaor.settings.Setting.Section.EXPERTS;
import static org.cantaor.settings.Setting.Section.MENU;
import static org.cantaor.settings.Setting.Section.SENT;
import static org.cantaor.settings.Setting.Section.STAGE;
import static org.cantaor.settings.Setting.Section.TAKES;
import static org.cantaor.settings.Setting.Section.TIMING;
import static org.cantaor.settings.Setting.Section.VOICE;
import static org.cantaor.settings.Setting.Trait.DECIMAL;
import static org.cantaor.settings.Setting.Trait.PERSONAL;
import static org.cantaor.settings.Setting.Trait.REPEATS;
import static org.cantaor.settings.Setting.Trait.RESTARTS;
import static org.cantaor.settings.Setting.Trait.ROOM;
import static org.cantaor.settings.Type.SWITCH;
import static org.cantaor.settings.Type.choice;
import static org.cantaor.settings.Type.list;
import static org.cantaor.settings.Type.number;
import static org.cantaor.settings.Type.text;
import static org.cantaor.settings.Type.whole;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.cantaor.engine.Methods;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.midi.MidiSettings.Corrections;
import org.cantaor.music.Metre;
import org.cantaor.music.PitchRange;
import org.cantaor.music.Scale;
import org.cantaor.music.Tempo;
import org.cantaor.notes.NoteSettings;
import org.cantaor.osc.OscDestination;
import org.cantaor.text.Message;
import org.cantaor.text.Words;
import org.cantaor.voice.TrackerSettings;

/**
 * The table of settings. Flags, their help, profiles, docs/commands.md, the studio's fields and
 * their checks all come from it. Each one's name and help are in {@code words_LANGUAGE.properties}.
 *
 * @param key the flag's name, and the profile's key
 * @param usual its value until one is given, or empty if it has none
 */
public record Setting<T>(
    String key, Scope scope, Section section, Type<T> type, String usual, Set<Trait> traits) {
  /** Decides which commands have its flag. */
  public enum Scope {
    SOURCE,
    OUTPUT,
    SHOW,
    NOTES,
    EXPRESSION
  }

  /** Where the studio shows it. */
  public enum Section {
    /** It has a menu of its own beside the roll. */
    MENU,
    VOICE,
    TIMING,
    SENT,
    STAGE,
    CONTROL,
    CLOCK,
    TAKES,
    EXPERTS
  }

  /** What else is to be known of it. */
  public enum Trait {
    /** Changing it opens the input again and restarts the analysis. */
    RESTARTS,
    /** It belongs to the room, and stays when the singer changes. */
    ROOM,
    /** It is true of one voice, and would spoil the notes of another. */
    PERSONAL,
    /** A page's user may write it with a decimal comma. */
    DECIMAL,
    /** Its flag may be given several times. */
    REPEATS
  }

  /** Where the click is heard. */
  public enum Click {
    OFF,
    MIDI,
    PAGE
  }

  /** As stage/looks.js has them. */
  public static final List<String> LOOKS = List.of("ember", "aurora", "rosette");

  public static final List<String> PALETTES = List.of("fire", "sea", "violet", "gold", "moon");

  private static final List<Setting<?>> TABLE = new ArrayList<>();
  private static final NoteSettings USUAL = NoteSettings.DEFAULT;

  public static final Setting<String> INPUT =
      add("input", SOURCE, MENU, text("SOURCE", String::valueOf), "", RESTARTS, ROOM);
  public static final Setting<Integer> BUFFER =
      add("buffer", SOURCE, EXPERTS, whole("FRAMES", 64, 16_384), 512, RESTARTS, ROOM);
  public static final Setting<String> MIDI =
      add("midi", OUTPUT, MENU, text("PORT", String::valueOf), "", ROOM);
  public static final Setting<Boolean> MONITOR = add("monitor", OUTPUT, SENT, SWITCH, "");
  public static final Setting<Boolean> NO_AUDIO = add("no-audio", OUTPUT, TAKES, SWITCH, "");

  public static final Setting<List<InetSocketAddress>> OSC =
      add(
          "osc",
          SHOW,
          SENT,
          list("HOST:PORT", 16, OscDestination::parseAddress),
          "",
          ROOM,
          REPEATS);
  public static final Setting<String> LOOK = add("look", SHOW, STAGE, choice(LOOKS), "", ROOM);
  public static final Setting<String> COLOURS =
      add("colours", SHOW, STAGE, text("COLOURS", Parsers::colours), "", ROOM);
  public static final Setting<InetSocketAddress> OSC_IN =
      add("osc-in", SHOW, Section.CONTROL, text("[HOST:]PORT", Parsers::listening), "", ROOM);
  public static final Setting<String> CONTROL =
      add("control", SHOW, Section.CONTROL, text("midi|PORT", String::valueOf), "", ROOM);
  public static final Setting<List<Binding>> MAP =
      add(
          "map",
          SHOW,
          Section.CONTROL,
          list("COMMAND=cc:N|note:N", 64, Binding::parse),
          "",
          ROOM,
          REPEATS);
  public static final Setting<String> LAMPS =
      add("lamps", SHOW, Section.CONTROL, text("PORT", String::valueOf), "", ROOM);
  public static final Setting<String> CLOCK =
      add("clock", SHOW, Section.CLOCK, text("jack|midi|PORT", String::valueOf), "", ROOM);
  public static final Setting<Boolean> RECORD_WITH_CLOCK =
      add("record-with-clock", SHOW, Section.CLOCK, SWITCH, "", ROOM);
  public static final Setting<Click> CLICK =
      add("click", SHOW, Section.CLOCK, choice(Click.values()), "off", ROOM);
  public static final Setting<Integer> COUNT_IN =
      add("count-in", SHOW, Section.CLOCK, whole("BARS", 0, 8), 1, ROOM);

  static final Setting<List<Integer>> CHANNELS =
      add("channels", NOTES, MENU, text("1,2", Parsers::channels), "", RESTARTS, ROOM, PERSONAL);
  static final Setting<Integer> AUDIO_TRACK =
      add("audio-track", NOTES, TAKES, whole("N", 1, 64), "", RESTARTS, ROOM);
  static final Setting<PitchRange> RANGE =
      add("range", NOTES, VOICE, text("LOW-HIGH", PitchRange::parse), "", RESTARTS, PERSONAL);
  static final Setting<OptionalDouble> TUNING =
      add(
          "tuning",
          NOTES,
          VOICE,
          text("auto|guitar|HZ", Parsers::cents),
          "auto",
          PERSONAL,
          DECIMAL);
  public static final Setting<Scale> SCALE =
      add("scale", NOTES, VOICE, text("SCALE", Scale::parse), "", PERSONAL);
  static final Setting<Boolean> SOLO = add("solo", NOTES, VOICE, SWITCH, "", RESTARTS, PERSONAL);
  static final Setting<Double> SENSITIVITY =
      add("sensitivity", NOTES, TIMING, number("X", 0, 1), USUAL.sensitivity(), DECIMAL);
  static final Setting<Integer> LOOKAHEAD =
      add("lookahead", NOTES, TIMING, whole("MS", 20, 2000), USUAL.lookaheadMillis());
  static final Setting<Integer> FIXED_DELAY =
      add("fixed-delay", NOTES, TIMING, whole("MS", 100, 2000), "");
  static final Setting<Integer> MIN_NOTE =
      add("min-note", NOTES, TIMING, whole("MS", 0, 1000), USUAL.minNoteMillis());
  static final Setting<String> TRACKER =
      add("tracker", NOTES, EXPERTS, choice(Methods.TRACKERS), Methods.TRACKERS.get(0), RESTARTS);
  static final Setting<String> SEGMENTER =
      add("segmenter", NOTES, EXPERTS, choice(Methods.SEGMENTERS), "", RESTARTS);
  static final Setting<Double> VOICING =
      add(
          "voicing",
          NOTES,
          EXPERTS,
          number("X", -2, 3),
          TrackerSettings.DEFAULT.voicingTolerance(),
          RESTARTS,
          DECIMAL);
  static final Setting<Boolean> NO_RANGE_LIMIT =
      add("no-range-limit", NOTES, EXPERTS, SWITCH, "", RESTARTS);

  static final Setting<Bend> BEND = add("bend", EXPRESSION, MENU, choice(Bend.values()), "off");
  static final Setting<Integer> BEND_RANGE =
      add("bend-range", EXPRESSION, SENT, whole("SEMITONES", 1, 96), "");
  static final Setting<Integer> MIDI_CHANNEL =
      add("midi-channel", EXPRESSION, SENT, whole("N", 1, 16), 1);
  static final Setting<Integer> GUITAR_CHANNEL =
      add("guitar-channel", EXPRESSION, SENT, whole("N", 1, 16), "");
  static final Setting<Integer> TRANSPOSE =
      add("transpose", EXPRESSION, SENT, whole("SEMITONES", -48, 48), 0);
  static final Setting<Boolean> LEGATO = add("legato", EXPRESSION, SENT, SWITCH, "");
  static final Setting<Corrections> CORRECTIONS =
      add("corrections", EXPRESSION, SENT, choice(Corrections.values()), "step");
  static final Setting<Integer> LOUDNESS_CC =
      add("loudness-cc", EXPRESSION, SENT, text("N|pressure", Parsers::controller), "");
  static final Setting<Integer> BRIGHTNESS_CC =
      add("brightness-cc", EXPRESSION, SENT, text("N|pressure", Parsers::controller), "");
  static final Setting<Tempo> TEMPO =
      add("tempo", EXPRESSION, TAKES, text("auto|free|BPM", Tempo::parse), "", DECIMAL);
  static final Setting<Double> FIRST_BEAT =
      add("first-beat", EXPRESSION, TAKES, number("SECONDS", 0, 86_400), "", DECIMAL, ROOM);
  static final Setting<Optional<Metre>> METRE =
      add("metre", EXPRESSION, TAKES, text("auto|3/4|...", Parsers::metre), "auto");
  static final Setting<OptionalInt> CAPO =
      add("capo", EXPRESSION, TAKES, text("auto|N", Parsers::capo), "auto");
  static final Setting<String> WRITTEN =
      add("written", EXPRESSION, TAKES, text("capo|SEMITONES", Parsers::written), "0");
  static final Setting<String> QUANTIZE =
      add("quantize", EXPRESSION, TAKES, text("off|auto|1/16|...", Parsers::grid), "off");

  public static List<Setting<?>> all() {
    return List.copyOf(TABLE);
  }

  public static Optional<Setting<?>> called(String name) {
    return TABLE.stream().filter(setting -> setting.names().contains(name)).findFirst();
  }

  /** Its key, and any other spelling. */
  public List<String> names() {
    return switch (key) {
      case "metre" -> List.of(key, "meter");
      case "colours" -> List.of(key, "colors");
      default -> List.of(key);
    };
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** With its range, if it has one. */
  public String help(String language) {
    Message range =
        new Message("settings.range", Map.of("least", type.least(), "most", type.most()));
    return word("help").in(language) + (type.least().isEmpty() ? "" : " " + range.in(language));
  }

  /** What holds while it is not given, in words if it has no usual value; or empty. */
  public String shownUsual(String language) {
    return Words.find(word("usual").key(), language).orElse(usual);
  }

  Message word(String which) {
    return Message.of("settings." + key + "." + which);
  }

  private static <T> Setting<T> add(
      String key, Scope scope, Section section, Type<T> type, Object usual, Trait... traits) {
    Setting<T> setting = new Setting<>(key, scope, section, type, usual.toString(), Set.of(traits));
    TABLE.add(setting);
    return setting;
  }
}
