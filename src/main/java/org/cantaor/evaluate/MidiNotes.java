package org.cantaor.evaluate;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.cantaor.music.Note;
import org.cantaor.text.Table;

/**
 * The notes of a standard MIDI file. The JDK's reader will not do for a reference: it takes a file
 * that is cut short for an empty one, and loses running status across a tempo change.
 */
final class MidiNotes {
  private record Held(long tick, int velocity) {}

  private record Played(long onTick, long offTick, int key, int velocity) {}

  private static final int DEFAULT_MICROS_PER_QUARTER = 500_000;
  private static final int TEMPO = 0x51;
  private static final int END_OF_TRACK = 0x2F;

  private final List<Played> played = new ArrayList<>();
  private final NavigableMap<Long, Integer> microsPerQuarter = new TreeMap<>();
  private final Map<Integer, Deque<Held>> held = new HashMap<>();
  private int division;
  private int tracksWithNotes;

  private MidiNotes() {
    microsPerQuarter.put(0L, DEFAULT_MICROS_PER_QUARTER);
  }

  static boolean isIn(byte[] bytes) {
    return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.US_ASCII)
        .equals("MThd");
  }

  static List<Note> read(Path file, byte[] bytes, Consumer<String> remarks) throws IOException {
    MidiNotes reader = new MidiNotes();
    try {
      reader.readChunks(ByteBuffer.wrap(bytes));
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new IOException(file + ": the MIDI file is damaged or cut short", e);
    }
    List<Note> notes = reader.timedNotes();
    if (notes.stream().anyMatch(note -> note.offset() > Table.MAX_SECONDS)) {
      throw new IOException(file + ": the MIDI file lasts more than 1000000 s");
    }
    if (reader.tracksWithNotes > 1) {
      remarks.accept("the notes of " + reader.tracksWithNotes + " tracks are taken together");
    }
    if (notes.size() < reader.played.size()) {
      remarks.accept(reader.played.size() - notes.size() + " notes of no length are left out");
    }
    return notes;
  }

  private void readChunks(ByteBuffer file) {
    file.getInt();
    ByteBuffer header = slice(file, file.getInt());
    header.getShort();
    int tracks = header.getShort() & 0xFFFF;
    division = header.getShort();
    require(division > 0 || (division < 0 && (division & 0xFF) != 0));
    List<ByteBuffer> chunks = new ArrayList<>();
    while (chunks.size() < tracks) {
      String type = StandardCharsets.US_ASCII.decode(slice(file, 4)).toString();
      ByteBuffer chunk = slice(file, file.getInt());
      if (type.equals("MTrk")) {
        chunks.add(chunk);
      }
    }
    chunks.forEach(this::readTrack);
  }

  private void readTrack(ByteBuffer track) {
    int before = played.size();
    long tick = 0;
    int runningStatus = 0;
    while (track.hasRemaining()) {
      tick += variableLength(track);
      int first = track.get() & 0xFF;
      if (first == 0xFF) {
        int type = track.get();
        ByteBuffer data = slice(track, variableLength(track));
        if (type == END_OF_TRACK) {
          break;
        } else if (type == TEMPO) {
          microsPerQuarter.put(tick, (data.get() & 0xFF) << 16 | (data.getShort() & 0xFFFF));
        }
      } else if (first >= 0xF0) {
        slice(track, variableLength(track));
      } else {
        runningStatus = first >= 0x80 ? first : runningStatus;
        readMessage(tick, runningStatus, first >= 0x80 ? track.get() : first, track);
      }
    }
    for (Map.Entry<Integer, Deque<Held>> entry : held.entrySet()) {
      while (!entry.getValue().isEmpty()) {
        release(entry.getValue(), entry.getKey() & 0x7F, tick);
      }
    }
    tracksWithNotes += played.size() > before ? 1 : 0;
  }

  private void readMessage(long tick, int status, int key, ByteBuffer track) {
    int command = status & 0xF0;
    int velocity = command == 0xC0 || command == 0xD0 ? 0 : track.get();
    require(status != 0 && key >= 0 && velocity >= 0);
    if (command != 0x80 && command != 0x90) {
      return;
    }
    int channel = status & 0x0F;
    Deque<Held> sounding = held.computeIfAbsent(channel << 7 | key, k -> new ArrayDeque<>());
    if (command == 0x90 && velocity > 0) {
      sounding.add(new Held(tick, velocity));
    } else if (!sounding.isEmpty()) {
      release(sounding, key, tick);
    }
  }

  /** The oldest first, because a repeated key's note-on may precede the last one's note-off. */
  private void release(Deque<Held> sounding, int key, long tick) {
    Held oldest = sounding.remove();
    played.add(new Played(oldest.tick(), tick, key, oldest.velocity()));
  }

  private List<Note> timedNotes() {
    NavigableMap<Long, Double> secondsAtChange = new TreeMap<>(Map.of(0L, 0.0));
    for (long tick : microsPerQuarter.keySet()) {
      secondsAtChange.put(tick, seconds(tick, secondsAtChange));
    }
    List<Note> notes = new ArrayList<>();
    for (Played note : played) {
      double onset = seconds(note.onTick(), secondsAtChange);
      double offset = seconds(note.offTick(), secondsAtChange);
      if (offset > onset) {
        notes.add(new Note(onset, offset, note.key(), note.key(), note.velocity()));
      }
    }
    return notes;
  }

  private double seconds(long tick, NavigableMap<Long, Double> secondsAtChange) {
    if (division < 0) {
      int frameRate = -(division >> 8);
      return tick / ((frameRate == 29 ? 29.97 : frameRate) * (division & 0xFF));
    }
    Map.Entry<Long, Double> change = secondsAtChange.floorEntry(tick);
    double micros = microsPerQuarter.floorEntry(change.getKey()).getValue();
    return change.getValue() + (tick - change.getKey()) * micros / (1e6 * division);
  }

  private static int variableLength(ByteBuffer track) {
    int value = 0;
    for (int count = 0; count < 4; count++) {
      int next = track.get();
      value = value << 7 | (next & 0x7F);
      if (next >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a quantity of more than four bytes");
  }

  private static ByteBuffer slice(ByteBuffer from, int length) {
    require(length >= 0 && length <= from.remaining());
    ByteBuffer taken = from.slice(from.position(), length);
    from.position(from.position() + length);
    return taken;
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("not as the specification has it");
    }
  }
}
