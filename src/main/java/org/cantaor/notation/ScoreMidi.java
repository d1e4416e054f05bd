package org.cantaor.notation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cantaor.midi.MidiFile;
import org.cantaor.midi.MidiSettings;
import org.cantaor.midi.TempoMap;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tempo;
import org.cantaor.music.VoiceFrame;

/** Writes a MIDI file that knows the score: its tempos and signatures, and its grid if asked. */
public final class ScoreMidi {
  private static final int WHOLE_NOTE = 4 * TempoMap.TICKS_PER_QUARTER;

  private ScoreMidi() {}

  /** Whether these settings want more of a MIDI file than notes at one tempo. */
  public static boolean isAskedFor(ScoreSettings settings) {
    return followsSinger(settings) || settings.quantized() || settings.metre().isPresent();
  }

  /** Leaves the stream open. */
  public static void write(
      Score score, Iterable<VoiceFrame> curve, MidiSettings midi, OutputStream out)
      throws IOException {
    MidiBars bars = followsSinger(score.settings()) ? new MidiBars(score) : null;
    TempoMap map = bars == null ? steady(score, midi) : bars.map;
    if (bars != null) {
      bars.addKeys(midi.transpose());
    }
    if (!score.settings().quantized()) {
      MidiFile.write(score.notes(), curve, score.guitar(), midi, map, out);
      return;
    }
    Quantizer quantizer = new Quantizer(score.notes(), map);
    OptionalInt steps = score.settings().gridSteps();
    for (int at = 0; at < score.passages().size(); at++) {
      Passage passage = score.passages().get(at);
      Bars written = passage.bars();
      if (written == null || bars == null) {
        if (steps.isPresent()) {
          quantizer.asSung(passage, WHOLE_NOTE / steps.getAsInt());
        } else {
          quantizer.allAsSung(passage, written == null ? 1 : WHOLE_NOTE / finestGrid(written));
        }
      } else if (steps.isPresent()) {
        quantizer.onGrid(passage, written, bars.origin(at), WHOLE_NOTE / steps.getAsInt());
      } else {
        quantizer.asWritten(passage, written, bars.origin(at));
      }
    }
    MidiFile.write(quantizer.notes(), quantizer.moved(curve), score.guitar(), midi, map, out);
  }

  /** A grid at 120 would mean nothing, so quantising with no tempo given finds one. */
  private static boolean followsSinger(ScoreSettings settings) {
    Tempo.Given given = settings.tempo().given();
    return given == Tempo.Given.AUTO
        || given == Tempo.Given.NEAR
        || (given == Tempo.Given.UNSAID && settings.quantized());
  }

  /** The bars of a DAW project, which begin with the recording. */
  private static TempoMap steady(Score score, MidiSettings midi) {
    TempoMap map = new TempoMap(midi.tempoBpm());
    Optional<Section> main = score.main();
    main.flatMap(Section::tonality)
        .ifPresent(key -> MidiBars.addKey(map, 0, key.transposed(midi.transpose())));
    Optional<Metre> metre = score.settings().metre().or(() -> main.flatMap(Section::metre));
    if (metre.isPresent()) {
      List<Note> notes = score.notes();
      boolean once = notes.isEmpty() || metre.get().bars().size() == 1;
      double last = once ? 0 : map.tick(notes.get(notes.size() - 1).offset());
      long tick = 0;
      for (int bar = 0; tick <= last; bar++) {
        Metre.Signature signature = metre.get().bar(bar);
        map.timeSignature(tick, signature.count(), signature.unit());
        tick += (long) MidiBars.SCALE * Beat.ticks(signature);
      }
    }
    return map;
  }

  /** The fewest steps to the whole note that hold every written start. */
  private static int finestGrid(Bars bars) {
    for (int ticks : new int[] {Beat.EIGHTH, Beat.TRIPLET, Beat.SIXTEENTH, 2}) {
      if (bars.spans().stream().allMatch(span -> span.start() % ticks == 0)) {
        return 4 * Beat.QUARTER / ticks;
      }
    }
    return 4 * Beat.QUARTER;
  }
}
