package org.cantaor.evaluate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cantaor.evaluate.PatternMeasures.Occurrence;
import org.cantaor.music.Note;
import org.cantaor.text.Column.Role;
import org.cantaor.text.Label;
import org.cantaor.text.PitchCurve;
import org.cantaor.text.Row;
import org.cantaor.text.Table;
import org.cantaor.text.TextFile;
import org.jspecify.annotations.Nullable;

/** All that one side's files say about one recording. What they do not say is null. */
final class Annotations {
  /** Total, so that the order of a file's rows changes nothing. */
  private static final Comparator<Note> IN_TIME =
      Comparator.comparingDouble(Note::onset)
          .thenComparingDouble(Note::offset)
          .thenComparingDouble(Note::pitch);

  @Nullable List<Note> notes;
  @Nullable List<Note> live;
  @Nullable List<Note> sure;
  @Nullable PitchCurve curve;
  @Nullable List<Label> sections;
  @Nullable List<GuitarTables.Held> chords;
  @Nullable List<Double> strokes;
  GuitarTables.@Nullable Sent guitar;
  @Nullable List<List<Occurrence>> patterns;

  private final Side side;
  private final Remarks remarks;

  Annotations(Side side, Remarks remarks) {
    this.side = side;
    this.remarks = remarks;
  }

  /** Reads a file of any kind, and says which it was. */
  Kind read(Path file) throws IOException {
    Consumer<String> remark = text -> remarks.add(file, text);
    byte[] bytes = TextFile.bytes(file);
    if (MidiNotes.isIn(bytes)) {
      notes = sorted(MidiNotes.read(file, bytes, remark));
      return Kind.NOTES;
    }
    if (ClipFiles.isMidi(file)) {
      throw new IOException(file + " is not a standard MIDI file");
    }
    List<String> lines = TextFile.lines(file, bytes);
    if (PatternFile.isMirex(lines)) {
      patterns = PatternFile.ofMirex(file, lines);
      return Kind.PATTERNS;
    }
    Table table = Table.of(file, lines);
    if (table.isBlank()) {
      return readEmpty(file, remark);
    }
    boolean hasStrokes = table.has(Role.STROKE);
    // A table of notes may well have "guitar" in its name.
    Optional<Kind> declared =
        Kind.declaredBy(file).filter(kind -> kind != Kind.GUITAR || hasStrokes);
    boolean renamed =
        !side.columns().isEmpty()
            && List.of(Kind.NOTES, Kind.SURE).contains(declared.orElse(Kind.NOTES));
    if (renamed && !NoteTable.isTonas(table)) {
      table = table.named(side.columns());
    }
    Kind kind = kindOf(table, declared);
    switch (kind) {
      case NOTES -> notes = sorted(NoteTable.read(table, side, remark));
      case LIVE -> live = undelayed(sorted(NoteTable.read(table, side, remark)));
      case SURE -> sure = sorted(NoteTable.read(table, side, remark));
      case CURVE -> curve = PitchCurve.of(table);
      case SECTIONS -> sections = sections(table);
      case PATTERNS -> patterns = PatternFile.ofStretches(Label.of(table));
      case CHORDS -> chords = GuitarTables.chords(table);
      case STROKES -> strokes = GuitarTables.strokes(table);
      case GUITAR -> guitar = GuitarTables.sent(table);
    }
    return kind;
  }

  /**
   * Formats with no header leave an empty file when nothing was found, but so do failed exports.
   */
  private Kind readEmpty(Path file, Consumer<String> remark) throws IOException {
    Kind kind = Kind.declaredBy(file).orElse(Kind.NOTES);
    if (Kind.declaredBy(file).isPresent() && Kind.nameParts(file).contains("csv")) {
      throw new IOException(file + " is empty: it has not even a header");
    }
    remark.accept("empty; read as nothing found");
    switch (kind) {
      case NOTES -> notes = List.of();
      case LIVE -> live = List.of();
      case SURE -> sure = List.of();
      case CURVE -> curve = new PitchCurve(new double[0], new double[0]);
      case SECTIONS -> sections = List.of();
      case PATTERNS -> patterns = List.of();
      case CHORDS -> chords = List.of();
      case STROKES -> strokes = List.of();
      case GUITAR -> guitar = GuitarTables.Sent.nothing();
    }
    return kind;
  }

  private static Kind kindOf(Table table, Optional<Kind> declared) {
    if (table.has(Role.SENT)) {
      return table.has(Role.STROKE) ? Kind.GUITAR : Kind.LIVE;
    }
    if (table.has(Role.PATTERN)) {
      return Kind.PATTERNS;
    }
    if (declared.isPresent() && declared.get() != Kind.LIVE) {
      return declared.get();
    }
    int textColumn = table.find(Role.LABEL).orElse(2);
    if (!table.rows().isEmpty()
        && SectionMeasures.isSection(table.rows().get(0).text(textColumn))) {
      return Kind.SECTIONS;
    }
    return !NoteTable.isTonas(table) && PitchCurve.isIn(table) ? Kind.CURVE : Kind.NOTES;
  }

  private static List<Label> sections(Table table) throws IOException {
    int textColumn = table.find(Role.LABEL).orElse(2);
    for (Row row : table.rows()) {
      if (!SectionMeasures.isSection(row.text(textColumn))) {
        throw table.error(
            row, Table.quoted(row, textColumn) + " is neither voice, guitar nor speech");
      }
    }
    return Label.of(table);
  }

  private List<Note> undelayed(List<Note> sent) {
    double delay = side.liveDelaySeconds();
    return sent.stream()
        .map(n -> new Note(n.onset() - delay, n.offset() - delay, n.key(), n.pitch(), n.velocity()))
        .toList();
  }

  private static List<Note> sorted(List<Note> notes) {
    List<Note> sorted = new ArrayList<>(notes);
    sorted.sort(IN_TIME);
    return sorted;
  }
}
