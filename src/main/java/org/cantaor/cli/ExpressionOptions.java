package org.cantaor.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cantaor.midi.MidiSettings;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.midi.MidiSettings.Corrections;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tempo;
import org.cantaor.music.Tonality;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how notes become MIDI, live and in files. */
final class ExpressionOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--bend",
      paramLabel = "off|channel|mpe",
      description =
          "Send the sung curve as pitch bend: on the one channel, or as MPE. Default: off.")
  private Bend bend = MidiSettings.DEFAULT.bend();

  @Option(
      names = "--bend-range",
      paramLabel = "SEMITONES",
      description = "What a full bend spans, 1 to 96. Default: 2, or 48 with MPE.")
  private @Nullable Integer bendRange;

  @Option(
      names = "--midi-channel",
      paramLabel = "N",
      description = "1 to 16. With MPE, the master channel: 1 or 16. Default: 1.")
  private int channel = MidiSettings.DEFAULT.channel();

  @Option(
      names = "--transpose",
      paramLabel = "SEMITONES",
      description = "Move the MIDI up or down, -48 to 48. The tables stay as sung.")
  private int transpose;

  @Option(
      names = "--legato",
      description = "Overlap notes that follow without a gap, so that a mono synth glides.")
  private boolean legato;

  @Option(
      names = "--corrections",
      paramLabel = "step|bend",
      completionCandidates = CorrectionNames.class,
      description =
          "How a live key that proves wrong is put right: by a second note-on, or by pitch bend"
              + " with no new attack. Default: step.")
  private Corrections corrections = MidiSettings.DEFAULT.corrections();

  @Option(
      names = "--loudness-cc",
      paramLabel = "N|pressure",
      converter = ControllerConverter.class,
      description = "Send loudness on this controller, such as 11, or as channel pressure.")
  private @Nullable Integer loudness;

  @Option(
      names = "--brightness-cc",
      paramLabel = "N|pressure",
      converter = ControllerConverter.class,
      description = "Send brightness on this controller, such as 74.")
  private @Nullable Integer brightness;

  @Option(
      names = "--tempo",
      paramLabel = "auto|free|BPM",
      description =
          "auto follows the singer with a tempo map, and ~BPM does so near that tempo. free writes"
              + " no bars. BPM, in quarter notes, fixes it. Default: 120 in MIDI, auto in a score.")
  private @Nullable String tempo;

  @Option(
      names = {"--metre", "--meter"},
      paramLabel = "auto|3/4|...",
      description = "The time signature. 6/8+3/4, or compas, is the 12-beat compás. Default: auto.")
  private String metre = "auto";

  @Option(
      names = "--quantize",
      paramLabel = "off|auto|1/16|...",
      description = "Move the MIDI file's notes to the score's places, or to a grid. Default: off.")
  private String quantize = "off";

  /** Takes {@code --tuning} and {@code --scale} from the flags for notes. */
  MidiSettings settings(NoteOptions notes) {
    OptionalDouble tuningCents = notes.settings().tuningCents();
    try {
      return new MidiSettings(
              bend,
              bendRange == null ? bend.usualRange() : bendRange,
              channel,
              transpose,
              legato,
              optional(loudness),
              optional(brightness),
              tuningCents,
              MidiSettings.DEFAULT.tempoBpm())
          .withLive(corrections, notes.settings().tunedToGuitar())
          .withScore(score(notes.tonality()));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  private ScoreSettings score(Optional<Tonality> tonality) {
    ScoreSettings score = ScoreSettings.DEFAULT.withMetre(metre).withQuantize(quantize);
    score = tempo == null ? score : score.withTempo(tempo);
    if (score.tempo().given() == Tempo.Given.FREE
        && (score.metre().isPresent() || score.quantized())) {
      throw new IllegalArgumentException(
          "--tempo free has no bars, so it cannot go with "
              + (score.quantized() ? "--quantize" : "--metre"));
    }
    return tonality.isPresent() ? score.withTonality(tonality.get()) : score;
  }

  private static OptionalInt optional(@Nullable Integer number) {
    return number == null ? OptionalInt.empty() : OptionalInt.of(number);
  }

  static final class CorrectionNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("step", "bend").iterator();
    }
  }

  static final class ControllerConverter implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (text.equalsIgnoreCase("pressure")) {
        return MidiSettings.PRESSURE;
      }
      if (!text.matches("[0-9]{1,3}") || Integer.parseInt(text) > 127) {
        throw new TypeConversionException(
            "\"" + text + "\" is neither a controller number up to 127 nor \"pressure\"");
      }
      return Integer.valueOf(text);
    }
  }
}
