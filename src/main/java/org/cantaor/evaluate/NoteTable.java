package org.cantaor.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.cantaor.music.Note;
import org.cantaor.music.NoteNames;
import org.cantaor.music.Pitch;
import org.cantaor.text.Column.Role;
import org.cantaor.text.Row;
import org.cantaor.text.Table;

/** Reads notes, or the live note-ons, from a table. */
final class NoteTable {
  /** No measure looks at velocity. */
  private static final int VELOCITY = 100;

  private static final double MAX_TUNING_CENTS = 100;
  private static final Role[] PITCH_ROLES = {Role.HZ, Role.PITCH, Role.MIDI, Role.NOTE, Role.LABEL};

  private final Table table;
  private final double tuningCents;
  private final boolean live;
  private final int onsetColumn;
  private final int endColumn;
  private final boolean endIsDuration;
  private final int pitchColumn;
  private final OptionalInt keyColumn;
  private final boolean inHz;

  private NoteTable(Table table, double tuningCents, String flag) throws IOException {
    this.table = table;
    this.tuningCents = tuningCents;
    live = table.has(Role.SENT);
    String hint = " (" + flag + " names the columns)";
    onsetColumn = table.require("onset column" + hint, Role.SENT, Role.ONSET);
    endColumn =
        table.require(
            "offset or duration column" + hint, Role.RELEASED, Role.OFFSET, Role.DURATION);
    endIsDuration = table.find(Role.RELEASED, Role.OFFSET).isEmpty();
    pitchColumn = table.require("pitch column" + hint, PITCH_ROLES);
    keyColumn = table.find(Role.MIDI);
    inHz = table.has(Role.HZ) || (!agreesWithKeys() && unitFromValues(flag).equals("hz"));
  }

  /** Whether the first line is a tuning in cents above rows of four numbers, as in TONAS. */
  static boolean isTonas(Table table) {
    List<Row> rows = table.rows();
    return !table.hasHeader()
        && rows.size() > 1
        && rows.get(0).width() == 1
        && Math.abs(rows.get(0).value(0)) <= MAX_TUNING_CENTS
        && rows.get(1).width() == 4;
  }

  /** {@code remarks} is told what had to be inferred. */
  static List<Note> read(Table table, Side side, Consumer<String> remarks) throws IOException {
    if (isTonas(table)) {
      List<String> names =
          side.columns().isEmpty() ? List.of("onset", "duration", "midi") : side.columns();
      // Its pitches include the tuning already, which therefore only decides the keys.
      double tuningCents = table.rows().get(0).value(0);
      return new NoteTable(table.withoutFirstRow().named(names), tuningCents, side.flag()).notes();
    }
    if (table.hasHeader()) {
      return new NoteTable(table, 0, side.flag()).notes();
    }
    List<String> names = new NoteColumns(table, side.flag()).names();
    remarks.accept("no header; read as " + side.flag() + " " + String.join(",", names));
    return new NoteTable(table.named(names), 0, side.flag()).notes();
  }

  private boolean agreesWithKeys() {
    return keyColumn.isPresent()
        && !(Math.abs(table.median(pitchColumn) - table.median(keyColumn.getAsInt())) > 2);
  }

  private String unitFromValues(String flag) throws IOException {
    List<String> layout = new ArrayList<>();
    for (int column = 0;
        column <= Math.max(pitchColumn, Math.max(onsetColumn, endColumn));
        column++) {
      String end = endIsDuration ? "duration" : "offset";
      String time = column == onsetColumn ? "onset" : column == endColumn ? end : "-";
      layout.add(column == pitchColumn ? "%s" : time + (table.isInMillis(column) ? "_ms" : ""));
    }
    return new NoteColumns(table, flag).unit(pitchColumn, String.join(",", layout));
  }

  private List<Note> notes() throws IOException {
    List<Note> notes = new ArrayList<>();
    for (Row row : table.rows()) {
      double onset = table.seconds(row, onsetColumn, "onset");
      double end = table.seconds(row, endColumn, endIsDuration ? "duration" : "offset");
      // Rounded, so that the sum is the number that a file of offsets would have held.
      double offset = endIsDuration ? Math.rint((onset + end) * 1e9) / 1e9 : end;
      if (offset < onset || (offset == onset && !live)) {
        throw table.error(row, "the note does not end after it starts");
      }
      double pitch = pitch(row, pitchColumn, inHz);
      boolean keyed = keyColumn.isPresent() && keyColumn.getAsInt() != pitchColumn;
      int key =
          keyed
              ? Pitch.nearestKey(pitch(row, keyColumn.getAsInt(), false), 0)
              : Pitch.nearestKey(pitch, tuningCents);
      notes.add(new Note(onset, offset, key, pitch, VELOCITY));
    }
    return notes;
  }

  private double pitch(Row row, int column, boolean hz) throws IOException {
    if (!row.isNumber(column) && !row.text(column).isEmpty()) {
      try {
        return NoteNames.parseKey(row.text(column));
      } catch (IllegalArgumentException e) {
        throw table.error(
            row, "the pitch " + Table.quoted(row, column) + " is no number and no note like C#4");
      }
    }
    double value = table.number(row, column, "pitch");
    double pitch = hz ? Pitch.fromHz(value) : value;
    if (!(pitch >= 0 && pitch < 128)) {
      String range = hz ? " Hz is beyond the MIDI keys" : " is not a MIDI number from 0 to 127";
      throw table.error(row, "the pitch " + Table.quoted(row, column) + range);
    }
    return pitch;
  }
}
