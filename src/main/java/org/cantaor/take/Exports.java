package org.cantaor.take;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.notation.Heading;

/** A sheet as MIDI, a score or a table. */
public record Exports(Levels levels, MidiSettings midi, Heading heading) {
  private static final int HALF_OCTAVE = 6;

  /** A bend that falls short by less than this still sounds as sung. */
  private static final double SHORTFALL_SEMITONES = 0.25;

  /** Leaves the stream open. */
  public void write(Sheet sheet, Format format, OutputStream out) throws IOException {
    float[] curve = sheet.curve().clone();
    List<Note> notes = new ArrayList<>();
    for (Sheet.Entry note : sheet.notes()) {
      notes.add(format == Format.MID ? played(sheet, note, curve) : note.note());
    }
    ScoreSettings score =
        format == Format.MID
            ? ScoreChoices.forMidi(midi.score(), sheet.score())
            : ScoreChoices.over(midi.score(), sheet.score());
    Transcription all =
        new Transcription(
            notes,
            levels.along(curve),
            List.of(),
            sheet::guitar,
            List.of(),
            heading,
            sheet.tuningCents());
    format.write(all, midi.withScore(score), out);
  }

  /**
   * Makes the curve under a note what its bend is to play. That is what was sung, whatever the key.
   * A bend that cannot reach so far would play a third pitch, so then the note keeps to its key.
   */
  private Note played(Sheet sheet, Sheet.Entry note, float[] curve) {
    int from = sheet.frameAt(note.onset());
    int until = sheet.frameAt(note.offset());
    double apart = Math.abs(note.pitch() - note.key());
    if ((note.edited() || apart > HALF_OCTAVE) && apart > midi.bendRange() + SHORTFALL_SEMITONES) {
      double inTune = note.key() + sheet.tuningCents() / 100;
      Arrays.fill(curve, from, until, (float) inTune);
      return new Note(note.onset(), note.offset(), note.key(), inTune, note.velocity());
    }
    for (int at = from; at < until; at++) {
      curve[at] = curve[at] > 0 ? curve[at] + note.transposition() : 0;
    }
    return note.note();
  }
}
