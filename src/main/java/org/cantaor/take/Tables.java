package org.cantaor.take;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.Pitch;
import org.cantaor.music.VoiceFrame;
import org.cantaor.notation.Score;

/** The formats that are text. */
final class Tables {
  private Tables() {}

  static void notes(Iterable<Note> notes, OutputStream out) throws IOException {
    line(out, "onset,offset,midi,pitch,velocity");
    for (Note note : notes) {
      row(
          out,
          time(note.onset()),
          time(note.offset()),
          Integer.toString(note.key()),
          decimal(note.pitch(), 3),
          Integer.toString(note.velocity()));
    }
  }

  static void live(Iterable<Note> notes, OutputStream out) throws IOException {
    line(out, "sent,released,midi,velocity");
    for (Note note : notes) {
      row(
          out,
          notBefore(note.onset()),
          notBefore(note.offset()),
          Integer.toString(note.key()),
          Integer.toString(note.velocity()));
    }
  }

  static void pitch(Iterable<VoiceFrame> curve, OutputStream out) throws IOException {
    line(out, "time,hz");
    for (VoiceFrame frame : curve) {
      double hz = Pitch.toHz(frame.pitch());
      row(
          out,
          time(frame.seconds()),
          frame.pitch() > 0 ? decimal(frame.voiced() ? hz : -hz, 3) : "0");
    }
  }

  static void energy(Iterable<VoiceFrame> curve, OutputStream out) throws IOException {
    line(out, "time,db");
    for (VoiceFrame frame : curve) {
      row(out, time(frame.seconds()), decimal(frame.levelDb(), 2));
    }
  }

  static void tony(Iterable<Note> notes, OutputStream out) throws IOException {
    for (Note note : notes) {
      row(out, time(note.onset()), decimal(Pitch.toHz(note.pitch()), 3), time(note.duration()));
    }
  }

  static void audacity(Iterable<Note> notes, Score score, OutputStream out) throws IOException {
    int index = 0;
    for (Note note : notes) {
      line(out, String.join("\t", time(note.onset()), time(note.offset()), score.name(index++)));
    }
  }

  static void chords(Iterable<GuitarPart.Held> chords, OutputStream out) throws IOException {
    line(out, "start,end,chord");
    for (GuitarPart.Held held : chords) {
      row(out, time(held.start()), time(held.end()), held.chord());
    }
  }

  static void guitar(Iterable<GuitarEvent> events, OutputStream out) throws IOException {
    line(out, "sent,stroke,chord");
    for (GuitarEvent sent : events) {
      String stroke = sent.chord().isEmpty() ? decimal(sent.strength(), 2) : "";
      row(out, notBefore(sent.seconds()), stroke, sent.chord());
    }
  }

  private static String time(double seconds) {
    return decimal(seconds, 4);
  }

  /** Rounds up, so that the table never claims a note sooner than it was known. */
  private static String notBefore(double seconds) {
    return BigDecimal.valueOf((long) Math.ceil(seconds * 1e6 - 1e-4), 6).toPlainString();
  }

  /** The same in every locale, and many times quicker than a {@link java.util.Formatter}. */
  private static String decimal(double value, int places) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places).toPlainString();
  }

  private static void row(OutputStream out, String... cells) throws IOException {
    line(out, String.join(",", cells));
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.write('\n');
  }
}
