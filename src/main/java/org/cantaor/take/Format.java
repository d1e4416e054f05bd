package org.cantaor.take;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.cantaor.midi.MidiFile;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.GuitarPart;
import org.cantaor.notation.MusicXml;
import org.cantaor.notation.ScoreInfo;
import org.cantaor.notation.ScoreMidi;

/** The files that a transcription can be saved as. docs/files.md describes them. */
public enum Format {
  MID(".mid"),
  NOTES(".notes.csv"),
  LIVE(".live.csv"),
  F0(".f0.csv"),
  ENERGY(".energy.csv"),
  TONY(".tony.csv"),
  AUDACITY(".audacity.txt"),
  MUSICXML(".musicxml"),
  INFO(".info.json"),
  CHORDS(".chords.csv"),
  GUITAR(".guitar.csv");

  private final String suffix;

  Format(String suffix) {
    this.suffix = suffix;
  }

  public String suffix() {
    return suffix;
  }

  boolean needsGuitar(MidiSettings midi) {
    return switch (this) {
      case CHORDS, GUITAR, MUSICXML, INFO -> true;
      case MID -> midi.guitarChannel() != 0 || ScoreMidi.isAskedFor(midi.score());
      default -> false;
    };
  }

  public Path file(Path folder, String name) {
    return folder.resolve(name + suffix);
  }

  /** The file appears whole or not at all. */
  void save(Transcription transcription, MidiSettings midi, Path file) throws IOException {
    WholeFile.write(file, out -> write(transcription, midi, out));
  }

  /** Leaves the stream open. It should be a buffered one. */
  void write(Transcription transcription, MidiSettings midi, OutputStream out) throws IOException {
    try {
      switch (this) {
        case MID -> writeMidi(transcription, midi, out);
        case NOTES -> Tables.notes(transcription.notes(), out);
        case LIVE -> Tables.live(transcription.live(), out);
        case F0 -> Tables.pitch(transcription.curve(), out);
        case ENERGY -> Tables.energy(transcription.curve(), out);
        case TONY -> Tables.tony(transcription.notes(), out);
        case AUDACITY ->
            Tables.audacity(transcription.notes(), transcription.score(midi.score()), out);
        case CHORDS -> Tables.chords(transcription.guitar().get().chords(), out);
        case GUITAR -> Tables.guitar(transcription.liveGuitar(), out);
        case MUSICXML ->
            MusicXml.write(transcription.score(midi.score()), transcription.heading(), out);
        case INFO ->
            ScoreInfo.write(transcription.score(midi.score()), transcription.tuningCents(), out);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void writeMidi(Transcription transcription, MidiSettings midi, OutputStream out)
      throws IOException {
    if (ScoreMidi.isAskedFor(midi.score())) {
      ScoreMidi.write(transcription.score(midi.score()), transcription.curve(), midi, out);
      return;
    }
    GuitarPart guitar = needsGuitar(midi) ? transcription.guitar().get() : GuitarPart.NONE;
    if (midi.score().page().lyrics().isEmpty()) {
      MidiFile.write(transcription.notes(), transcription.curve(), guitar, midi, out);
    } else {
      ScoreMidi.writeWithWords(transcription.allNotes(), transcription.curve(), guitar, midi, out);
    }
  }

  /** As {@code --format} spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
