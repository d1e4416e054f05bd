package org.cantaor.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cantaor.engine.Methods;
import org.cantaor.midi.MidiSender;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.PageSettings;
import org.cantaor.music.PitchRange;
import org.cantaor.music.Scale;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tempo;
import org.cantaor.music.Tonality;
import org.cantaor.notes.NoteSettings;
import org.cantaor.text.Mistake;
import org.cantaor.voice.TrackerSettings;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a user has given, and what they mean. A value that is wrong by itself is
 * refused at once, and two that do not go together when they are asked for: both as a {@link
 * WrongSetting}.
 *
 * @param texts by the settings' keys. A switch that is on is "true"
 */
public record Values(Map<String, String> texts) {
  public Values {
    texts = Map.copyOf(texts);
    texts.forEach((key, text) -> parse(known(key), text));
  }

  /** An empty text stands for the usual value, and a decimal comma for a point. */
  public Values with(Map<String, String> changes) {
    Map<String, String> changed = new TreeMap<>(texts);
    changes.forEach(
        (key, text) -> {
          boolean decimal = known(key).is(Setting.Trait.DECIMAL);
          changed.put(known(key).key(), decimal ? text.strip().replace(',', '.') : text.strip());
        });
    changed.values().removeIf(String::isEmpty);
    return new Values(changed);
  }

  public Values without(Predicate<Setting<?>> unwanted) {
    Map<String, String> rest = new TreeMap<>(texts);
    rest.keySet().removeIf(key -> unwanted.test(known(key)));
    return new Values(rest);
  }

  /** As it was given, or else its usual value; or empty. */
  public String text(Setting<?> setting) {
    return texts.getOrDefault(setting.key(), setting.usual());
  }

  /** Empty if it was not given, and has no usual value. */
  public <T> Optional<T> find(Setting<T> setting) {
    boolean has = texts.containsKey(setting.key()) || !setting.usual().isEmpty();
    return has ? Optional.of(parse(setting, text(setting))) : Optional.empty();
  }

  /** For one that has a usual value. */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow();
  }

  public boolean isOn(Setting<Boolean> setting) {
    return find(setting).orElse(false);
  }

  /** Counted from 1. None means all. */
  public List<Integer> channels() {
    return find(Setting.CHANNELS).orElse(List.of());
  }

  /** Counted from 1. It is 0 if it is to be found. */
  public int audioTrack() {
    return find(Setting.AUDIO_TRACK).orElse(0);
  }

  public NoteSettings notes() {
    return new NoteSettings(
        get(Setting.LOOKAHEAD),
        get(Setting.SENSITIVITY),
        get(Setting.MIN_NOTE),
        find(Setting.SCALE).orElse(Scale.CHROMATIC),
        get(Setting.TUNING),
        text(Setting.TUNING).equalsIgnoreCase("guitar"),
        find(Setting.FIXED_DELAY).orElse(0));
  }

  /** The key that the scale names, if it names one. */
  public Optional<Tonality> tonality() {
    return Tonality.ofScale(text(Setting.SCALE));
  }

  /** With this segmenter, or the tracker's own if it is null, unless the user has named one. */
  public Methods methods(@Nullable String usualSegmenter) {
    String tracker = get(Setting.TRACKER);
    String segmenter = find(Setting.SEGMENTER).orElse(usualSegmenter);
    if ("neural".equals(segmenter) && !tracker.equals("neural")) {
      throw clash("network", Setting.SEGMENTER, Setting.TRACKER);
    }
    PitchRange range = find(Setting.RANGE).orElse(PitchRange.ANY_SINGER);
    TrackerSettings tracking = new TrackerSettings(range, isOn(Setting.SOLO), get(Setting.VOICING));
    try {
      Methods chosen = Methods.choose(tracker, segmenter, tracking);
      return isOn(Setting.NO_RANGE_LIMIT) ? chosen.withoutRangeLimit() : chosen;
    } catch (IllegalArgumentException beyondTheTracker) {
      throw WrongSetting.of(Setting.RANGE, text(Setting.RANGE), beyondTheTracker);
    }
  }

  /** For audio that is heard as it comes. */
  public Methods liveMethods() {
    Methods methods = methods(null);
    if (methods.needsWholeFile()) {
      throw clash("live", Setting.TRACKER);
    }
    return methods;
  }

  /** Counted from 1. It is 0 if the guitar is not to be played. */
  private int guitarChannel() {
    int channel = find(Setting.GUITAR_CHANNEL).orElse(0);
    boolean mpe = get(Setting.BEND) == MidiSettings.Bend.MPE;
    if (channel != 0 && (mpe || channel == get(Setting.MIDI_CHANNEL))) {
      throw clash(
          "guitar-channel", Setting.GUITAR_CHANNEL, mpe ? Setting.BEND : Setting.MIDI_CHANNEL);
    }
    return channel;
  }

  public MidiSettings midi() {
    MidiSettings.Bend bend = get(Setting.BEND);
    int channel = get(Setting.MIDI_CHANNEL);
    if (bend == MidiSettings.Bend.MPE && channel != 1 && channel != 16) {
      throw clash("mpe", Setting.MIDI_CHANNEL, Setting.BEND);
    }
    boolean usesDrums =
        channel == MidiSender.CLICK_CHANNEL || guitarChannel() == MidiSender.CLICK_CHANNEL;
    if (get(Setting.CLICK) == Setting.Click.MIDI && (bend == MidiSettings.Bend.MPE || usesDrums)) {
      throw clash("click", Setting.CLICK);
    }
    OptionalInt loudness = controller(Setting.LOUDNESS_CC);
    if (loudness.isPresent() && loudness.equals(controller(Setting.BRIGHTNESS_CC))) {
      throw clash("controller", Setting.BRIGHTNESS_CC, Setting.LOUDNESS_CC);
    }
    return new MidiSettings(
            bend,
            find(Setting.BEND_RANGE).orElse(bend.usualRange()),
            channel,
            get(Setting.TRANSPOSE),
            isOn(Setting.LEGATO),
            loudness,
            controller(Setting.BRIGHTNESS_CC),
            get(Setting.TUNING),
            MidiSettings.DEFAULT.tempoBpm())
        .withLive(get(Setting.CORRECTIONS), notes().tunedToGuitar())
        .withGuitarChannel(guitarChannel())
        .withScore(score());
  }

  private ScoreSettings score() {
    ScoreSettings score =
        new ScoreSettings(
            tonality(),
            find(Setting.TEMPO).orElse(Tempo.UNSAID),
            get(Setting.METRE),
            get(Setting.QUANTIZE),
            find(Setting.FIRST_BEAT).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
            get(Setting.CAPO),
            GivenBeats.NONE,
            PageSettings.PLAIN.withWritten(get(Setting.WRITTEN)),
            List.of());
    if (score.tempo().given() == Tempo.Given.FREE
        && (score.metre().isPresent() || score.quantized())) {
      throw clash("free", Setting.TEMPO, score.quantized() ? Setting.QUANTIZE : Setting.METRE);
    }
    if (score.tempo().given() == Tempo.Given.FREE && score.firstDownbeat().isPresent()) {
      throw clash("free", Setting.TEMPO, Setting.FIRST_BEAT);
    }
    return score;
  }

  private OptionalInt controller(Setting<Integer> setting) {
    return find(setting).map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  private WrongSetting clash(String wording, Setting<?>... settings) {
    return new WrongSetting(wording, text(settings[0]), "", settings);
  }

  private static Setting<?> known(String key) {
    return Setting.called(key).orElseThrow(() -> new Mistake("settings.unknown", key));
  }

  private static <T> T parse(Setting<T> setting, String text) {
    try {
      return setting.type().parser().apply(text);
    } catch (IllegalArgumentException refusal) {
      throw WrongSetting.of(setting, text, refusal);
    }
  }
}
