package org.cantaor.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cantaor.audio.SampleFormat;
import org.cantaor.batch.AnalysisSettings;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Methods;
import org.cantaor.music.Pitch;
import org.cantaor.music.PitchRange;
import org.cantaor.music.Scale;
import org.cantaor.music.Tonality;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags of every command that makes notes. A wrong value is a usage error when it is read. */
final class NoteOptions {
  private static final String NUMBER = "\\d+(\\.\\d+)?";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--channels",
      paramLabel = "1,2",
      description =
          "The input channels to listen to, from 1. cantaor follows the voice among them.")
  private @Nullable String channels;

  @Option(
      names = "--lookahead",
      paramLabel = "MS",
      description =
          "The longest that a note-on waits for evidence, 20 to 2000. Default: ${DEFAULT-VALUE}.")
  private int lookaheadMillis = NoteSettings.DEFAULT.lookaheadMillis();

  @Option(
      names = "--fixed-delay",
      paramLabel = "MS",
      description =
          "Send every live note exactly this late, 100 to 2000, for a DAW's track delay to undo."
              + " The longer, the fewer wrong notes.")
  private @Nullable Integer fixedDelayMillis;

  @Option(
      names = "--sensitivity",
      paramLabel = "0..1",
      description = "From only the clearest notes to every ornament. Default: ${DEFAULT-VALUE}.")
  private double sensitivity = NoteSettings.DEFAULT.sensitivity();

  @Option(
      names = "--min-note",
      paramLabel = "MS",
      description = "Leave shorter notes out of the final notes. Default: ${DEFAULT-VALUE}.")
  private int minNoteMillis = NoteSettings.DEFAULT.minNoteMillis();

  @Option(
      names = "--range",
      paramLabel = "LOW-HIGH",
      description = "The singer's range, in notes or Hz: A2-E5, 110-660. Default: G1-F7.")
  private @Nullable String range;

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "Lock keys to a scale: \"E phrygian\", \"Mi flamenco\", or \"C D E G A\".")
  private @Nullable String scale;

  @Option(
      names = "--tuning",
      paramLabel = "auto|guitar|HZ",
      description =
          "The frequency of A4. guitar follows the guitar, and tunes the synth to it."
              + " Default: auto, which follows the singer.")
  private String tuning = "auto";

  @Option(
      names = "--solo",
      description = "The voice is alone: filter nothing out as accompaniment.")
  private boolean solo;

  @Option(
      names = "--tracker",
      paramLabel = "NAME",
      description = "How pitch is found: ${COMPLETION-CANDIDATES}. The first is the default.",
      completionCandidates = Trackers.class)
  private @Nullable String tracker;

  @Option(
      names = "--segmenter",
      paramLabel = "NAME",
      description = "How notes are found: ${COMPLETION-CANDIDATES}. Default: to suit the tracker.",
      completionCandidates = Segmenters.class)
  private @Nullable String segmenter;

  @Option(
      names = "--voicing",
      paramLabel = "-2..3",
      description = "For melodia: higher keeps fainter contours. Default: ${DEFAULT-VALUE}.")
  private double voicing = TrackerSettings.DEFAULT.voicingTolerance();

  @Option(
      names = "--no-range-limit",
      description = "For cante: keep notes that lie over 8 semitones from the singer's median.")
  private boolean noRangeLimit;

  /** Refuses any wrong value now, before work begins. */
  void check() {
    settings();
    channels();
    methods().warning().ifPresent(line -> Messages.warn(command.commandLine().getErr(), line));
  }

  NoteSettings settings() {
    return usage(
        () ->
            new NoteSettings(
                lookaheadMillis,
                sensitivity,
                minNoteMillis,
                scale == null ? Scale.CHROMATIC : Scale.parse(scale),
                tuningCents(),
                tunedToGuitar(),
                fixedDelayMillis == null ? 0 : NoteSettings.requireFixedDelay(fixedDelayMillis)));
  }

  /** The key that {@code --scale} names, if it names one. */
  Optional<Tonality> tonality() {
    return scale == null ? Optional.empty() : Tonality.ofScale(scale);
  }

  Methods methods() {
    return methods(null);
  }

  /** With another segmenter than the tracker's, unless the user has named one. */
  Methods methods(@Nullable String usualSegmenter) {
    if (!(voicing >= -2 && voicing <= 3)) {
      throw wrong("--voicing must be from -2 to 3, not " + voicing);
    }
    TrackerSettings tracking = new TrackerSettings(usage(this::range), solo, voicing);
    String segmenterName = segmenter == null ? usualSegmenter : segmenter;
    Methods chosen = usage(() -> Methods.choose(tracker, segmenterName, tracking));
    return noRangeLimit ? chosen.withoutRangeLimit() : chosen;
  }

  /** The stages for audio that is heard as it comes. */
  Analysis.Method liveMethod() {
    return usage(methods()::live);
  }

  /** Counted from 1. None means all. */
  List<Integer> channels() {
    List<Integer> numbers = new ArrayList<>();
    for (String part : channels == null ? new String[0] : channels.split(",", -1)) {
      int number = part.strip().matches("\\d{1,2}") ? Integer.parseInt(part.strip()) : 0;
      if (number < 1 || number > SampleFormat.MAX_CHANNELS || numbers.contains(number)) {
        throw wrong(
            "--channels takes different numbers from 1 to 64, such as 3,4, not " + channels);
      }
      numbers.add(number);
    }
    return numbers;
  }

  AnalysisSettings analysis() {
    return analysis(null);
  }

  AnalysisSettings analysis(@Nullable String usualSegmenter) {
    return new AnalysisSettings(channels(), methods(usualSegmenter), settings());
  }

  private boolean tunedToGuitar() {
    return tuning.equalsIgnoreCase("guitar");
  }

  private OptionalDouble tuningCents() {
    if (tuning.equalsIgnoreCase("auto") || tunedToGuitar()) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(
          Pitch.tuningCents(tuning.matches(NUMBER) ? Double.parseDouble(tuning) : 0));
    } catch (IllegalArgumentException e) {
      throw wrong("--tuning takes auto, guitar, or A4 from 380 to 500 Hz, not " + tuning);
    }
  }

  private PitchRange range() {
    try {
      return range == null ? PitchRange.ANY_SINGER : PitchRange.parse(range);
    } catch (IllegalArgumentException e) {
      throw wrong("--range: " + e.getMessage());
    }
  }

  private <T> T usage(Supplier<T> value) {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw wrong(String.valueOf(e.getMessage()));
    }
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  static final class Trackers extends ArrayList<String> {
    Trackers() {
      super(Methods.TRACKERS);
    }
  }

  static final class Segmenters extends ArrayList<String> {
    Segmenters() {
      super(Methods.SEGMENTERS);
    }
  }
}
