package org.cantaor.take;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.Chord;
import org.cantaor.music.FinalKeys;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.Scale;
import org.cantaor.music.SettledNote;
import org.cantaor.music.VoiceFrame;
import org.cantaor.notation.Heading;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal, passing over damaged entries. Only the guitar and the beat are held in memory.
 * Its file must stay open.
 */
final class Journal {
  private static final int BUFFERED_ENTRIES = 1024;

  private final FileChannel file;
  private final Summary summary;
  private final GivenBeats beats = new GivenBeats(new ArrayList<>(), new ArrayList<>());
  private @Nullable GuitarPart guitar;

  Journal(FileChannel file) throws IOException {
    this.file = file;
    long notes = 0;
    double seconds = 0;
    double tuningCents = 0;
    Cursor cursor = new Cursor();
    while (cursor.advance()) {
      JournalEntry entry = cursor.entry;
      seconds = Math.max(seconds, entry.number(0));
      if (entry.kind() == JournalEntry.NOTE) {
        notes++;
      } else if (entry.kind() == JournalEntry.CLOCK) {
        beats.marks().add(mark(entry));
      } else if (entry.kind() == JournalEntry.TAP) {
        beats.taps().add(new GivenBeats.Tap(entry.number(0), entry.key() != 0));
      }
      // A crash leaves no end, and then the last note has the latest tuning.
      if (entry.kind() == JournalEntry.NOTE || entry.kind() == JournalEntry.END) {
        tuningCents = entry.number(3);
      }
    }
    summary = new Summary(notes, seconds, tuningCents);
  }

  Summary summary() {
    return summary;
  }

  /** With the beat that a clock or taps gave meanwhile. */
  MidiSettings timed(MidiSettings midi) {
    return midi.withScore(midi.score().withBeats(beats));
  }

  Iterable<Note> notes() {
    return FinalKeys.of(
        entries(JournalEntry.NOTE, Journal::settledNote), summary.tuningCents(), summary.seconds());
  }

  Transcription transcription(String title) {
    return new Transcription(
        notes(),
        entries(JournalEntry.FRAME, Journal::frame),
        entries(JournalEntry.LIVE, Journal::note),
        this::guitar,
        entries(JournalEntry.GUITAR, Journal::sent),
        Heading.english(title),
        summary.tuningCents());
  }

  /** Writes the journal of a part. Its notes have their final keys, and its last note's tuning. */
  void copy(Span span, OutputStream out) throws IOException {
    double cents = summary.tuningCents();
    for (SettledNote settled : entries(JournalEntry.NOTE, Journal::settledNote)) {
      cents = span.holds(settled.note().onset()) ? settled.tuningCents() : cents;
    }
    Iterator<Note> keyed = notes().iterator();
    JournalEntry copy = new JournalEntry();
    Cursor at = new Cursor();
    for (JournalEntry entry = at.entry; at.advance(); ) {
      byte kind = entry.kind();
      boolean isNote = kind == JournalEntry.NOTE;
      boolean lasts = isNote || kind == JournalEntry.LIVE || kind == JournalEntry.CHORD;
      boolean wasHeard = kind == JournalEntry.GUITAR || kind == JournalEntry.BEAT;
      copy.begin(kind, isNote ? keyed.next().key() : entry.key(), entry.velocity(), entry.scale());
      boolean inside =
          lasts ? span.keeps(entry.number(0), entry.number(1)) : span.holds(entry.number(0));
      if (inside && kind != JournalEntry.GUESSING && kind != JournalEntry.END) {
        out.write(
            copy.seal(
                span.own(entry.number(0)),
                lasts ? span.own(entry.number(1)) : entry.number(1),
                wasHeard ? span.own(entry.number(2)) : entry.number(2),
                isNote ? cents : entry.number(3)));
      }
    }
    copy.begin(JournalEntry.END, 0, 0, 0);
    out.write(copy.seal(span.own(span.until()), 0, 0, cents));
  }

  /** Read once, however many files need it. */
  private GuitarPart guitar() {
    if (guitar == null) {
      guitar = readGuitar();
    }
    return guitar;
  }

  private GuitarPart readGuitar() {
    GuitarCollector heard = new GuitarCollector();
    Cursor at = new Cursor();
    JournalEntry entry = at.entry;
    while (at.advanceTo(kind -> true)) {
      if (entry.kind() == JournalEntry.CHORD) {
        heard.settledChord(entry.number(0), entry.number(1), chord(at), entry.number(2));
      } else if (entry.kind() == JournalEntry.BEAT) {
        heard.beat(entry.number(2), entry.key(), entry.number(1));
      } else if (entry.kind() == JournalEntry.GUITAR && entry.key() == JournalEntry.STROKE) {
        heard.stroke(entry.number(2), entry.number(1));
      } else if (entry.kind() == JournalEntry.GUITAR) {
        heard.chord(entry.number(2), chord(at));
      }
    }
    return heard.until(summary.seconds());
  }

  private static GivenBeats.Mark mark(JournalEntry entry) {
    return new GivenBeats.Mark(
        entry.number(0),
        (int) entry.number(1),
        entry.number(2),
        new Metre.Signature(entry.key(), entry.velocity()),
        entry.number(3),
        (entry.scale() & JournalEntry.BEGINS) != 0,
        (entry.scale() & JournalEntry.OF_DAW) != 0);
  }

  private static SettledNote settledNote(Cursor at) {
    return new SettledNote(note(at), at.entry.number(3), new Scale(at.entry.scale()), at.guessing);
  }

  private static Note note(Cursor at) {
    JournalEntry entry = at.entry;
    return new Note(
        entry.number(0), entry.number(1), entry.key(), entry.number(2), entry.velocity());
  }

  private static VoiceFrame frame(Cursor at) {
    JournalEntry entry = at.entry;
    return new VoiceFrame(
        entry.number(0), entry.key() != 0, entry.number(1), entry.number(2), entry.number(3));
  }

  private static GuitarEvent sent(Cursor at) {
    return new GuitarEvent(at.entry.number(0), at.entry.number(1), chord(at));
  }

  private static String chord(Cursor at) {
    return at.entry.key() == JournalEntry.STROKE ? "" : Chord.ALL.get(at.entry.key()).name();
  }

  private <T> Iterable<T> entries(byte kind, Function<Cursor, T> decode) {
    return () ->
        new Iterator<>() {
          private final Cursor cursor = new Cursor();
          private boolean found = cursor.advanceTo(next -> next == kind);

          @Override
          public boolean hasNext() {
            return found;
          }

          @Override
          public T next() {
            T value = decode.apply(cursor);
            found = cursor.advanceTo(next -> next == kind);
            return value;
          }
        };
  }

  private final class Cursor {
    final JournalEntry entry = new JournalEntry();
    private final ByteBuffer buffer =
        ByteBuffer.allocate(BUFFERED_ENTRIES * JournalEntry.BYTES).limit(0);
    boolean guessing;
    private long position;

    boolean advanceTo(IntPredicate wanted) {
      try {
        while (advance()) {
          if (wanted.test(entry.kind())) {
            return true;
          }
        }
        return false;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    boolean advance() throws IOException {
      do {
        while (buffer.remaining() < JournalEntry.BYTES) {
          int read = file.read(buffer.compact(), position);
          buffer.flip();
          if (read < 0) {
            return false;
          }
          position += read;
        }
        buffer.get(entry.bytes());
      } while (!entry.intact());
      guessing = entry.kind() == JournalEntry.GUESSING ? entry.key() != 0 : guessing;
      return true;
    }
  }
}
