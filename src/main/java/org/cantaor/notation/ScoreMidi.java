package org.cantaor.notation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalInt;
import org.cantaor.midi.MidiFile;
import org.cantaor.midi.MidiSettings;
import org.cantaor.midi.TempoMap;
import org.cantaor.music.GuitarPart;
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
    return followsSinger(settings)
        || settings.quantized()
        || settings.metre().isPresent()
        || settings.firstDownbeat().isPresent();
  }

  /** Leaves the stream open. */
  public static void write(
      Score score, Iterable<VoiceFrame> curve, MidiSettings midi, OutputStream out)
      throws IOException {
    boolean follows = followsSinger(score.settings());
    MidiBars bars = follows ? MidiBars.following(score) : MidiBars.steady(score, midi.tempoBpm());
    TempoMap map = bars.map;
    bars.addKeys(midi.transpose(), follows);
    if (!score.settings().quantized()) {
      addLyrics(score.lyrics(), onsets(score.notes()), map);
      MidiFile.write(score.notes(), curve, score.guitar(), midi, map, out);
      return;
    }
    Quantizer quantizer = new Quantizer(score.notes(), map, bars.gridOrigin());
    OptionalInt steps = score.settings().gridSteps();
    for (int at = 0; at < score.passages().size(); at++) {
      Passage passage = score.passages().get(at);
      Bars written = passage.bars();
      if (written == null || !follows) {
        if (steps.isPresent()) {
          quantizer.asSung(passage, WHOLE_NOTE / steps.getAsInt());
        } else {
          quantizer.allAsSung(passage);
        }
      } else if (steps.isPresent()) {
        quantizer.onGrid(passage, written, bars.origin(at), WHOLE_NOTE / steps.getAsInt());
      } else {
        quantizer.asWritten(passage, written, bars.origin(at));
      }
    }
    addLyrics(score.lyrics(), quantizer.onsets(), map);
    MidiFile.write(quantizer.notes(), quantizer.moved(curve), score.guitar(), midi, map, out);
  }

  /** At one tempo, with the words but with nothing else of the score. */
  public static void writeWithWords(
      List<Note> notes,
      Iterable<VoiceFrame> curve,
      GuitarPart guitar,
      MidiSettings midi,
      OutputStream out)
      throws IOException {
    TempoMap steady = new TempoMap(midi.tempoBpm());
    addLyrics(Underlay.of(midi.score().page().lyrics(), notes, curve), onsets(notes), steady);
    MidiFile.write(notes, curve, guitar, midi, steady, out);
  }

  private static double[] onsets(List<Note> notes) {
    return notes.stream().mapToDouble(Note::onset).toArray();
  }

  /** A space ends a word, and a carriage return a line. */
  private static void addLyrics(List<Lyric> lyrics, double[] onsets, TempoMap map) {
    for (int at = 0; at < lyrics.size(); at++) {
      Lyric lyric = lyrics.get(at);
      long tick = Math.round(map.tick(onsets[lyric.note()]));
      if (at > 0 && lyric.beginsLine()) {
        map.lyric(tick, "\r");
      }
      map.lyric(tick, lyric.text() + (lyric.endsWord() ? " " : ""));
    }
  }

  /** A grid at 120 would mean nothing, so quantising with no tempo given finds one. */
  private static boolean followsSinger(ScoreSettings settings) {
    Tempo.Given given = settings.tempo().given();
    return given == Tempo.Given.AUTO
        || given == Tempo.Given.NEAR
        || (given != Tempo.Given.FREE && !settings.beats().marks().isEmpty())
        || (given == Tempo.Given.UNSAID
            && (settings.quantized()
                || !settings.beats().isEmpty()
                || settings.firstDownbeat().isPresent()));
  }
}
