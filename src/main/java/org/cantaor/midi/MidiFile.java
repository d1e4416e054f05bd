package org.cantaor.midi;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Standard MIDI File of one track. The JDK's writer would hold every event in memory,
 * which hours of bends do not allow.
 */
public final class MidiFile {
  private static final int MAX_DELTA_TICKS = 0x0FFFFFFF;
  private static final int CHANNELS = 16;
  private static final Set<Integer> PARAMETER_CONTROLLERS = Set.of(6, 38, 100, 101);
  private static final int TEXT = 0x01;
  private static final int TRACK_NAME = 0x03;
  private static final int END_OF_TRACK = 0x2F;

  /** Notes closer than this follow each other without a gap. */
  private static final double TOUCHING_SECONDS = 0.0005;

  private final OutputStream out;
  private final TempoMap tempos;
  private final Queue<TempoMap.Mark> marks;
  private final MidiEncoder encoder;
  private final FileChords chords;
  private final Iterator<VoiceFrame> curve;
  private @Nullable VoiceFrame nextFrame;
  private MessageSink sink = this::writeMessage;
  private long tick;
  private long bytes;

  private MidiFile(
      Iterable<VoiceFrame> curve,
      GuitarPart guitar,
      MidiSettings settings,
      TempoMap tempos,
      OutputStream out) {
    this.out = out;
    this.curve = curve.iterator();
    this.tempos = tempos;
    marks = new ArrayDeque<>(tempos.marks());
    chords =
        new FileChords(
            guitar,
            settings,
            (seconds, status, data1, data2) ->
                writeAt(Math.round(tempos.tick(seconds)), status, data1, data2));
    encoder =
        new MidiEncoder(
            settings.withLive(MidiSettings.Corrections.STEP, false),
            (seconds, status, data1, data2) -> sink.send(seconds, status, data1, data2));
  }

  /**
   * Notes and frames are in order of time. A note that overlaps the next ends where that starts.
   * The guitar is played if it has a channel.
   */
  public static void write(
      Iterable<Note> notes,
      Iterable<VoiceFrame> curve,
      GuitarPart guitar,
      MidiSettings settings,
      OutputStream out)
      throws IOException {
    write(notes, curve, guitar, settings, new TempoMap(settings.tempoBpm()), out);
  }

  /** With these tempos and signatures in place of the settings' one tempo. */
  public static void write(
      Iterable<Note> notes,
      Iterable<VoiceFrame> curve,
      GuitarPart guitar,
      MidiSettings settings,
      TempoMap tempos,
      OutputStream out)
      throws IOException {
    try {
      // The header holds the track's length, so a first pass only counts.
      long length =
          new MidiFile(curve, guitar, settings, tempos, OutputStream.nullOutputStream())
              .writeTrack(notes);
      ByteBuffer header = ByteBuffer.allocate(22);
      header.put(ascii("MThd")).putInt(6).putShort((short) 0).putShort((short) 1);
      header.putShort((short) TempoMap.TICKS_PER_QUARTER).put(ascii("MTrk")).putInt((int) length);
      out.write(header.array());
      new MidiFile(curve, guitar, settings, tempos, out).writeTrack(notes);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private long writeTrack(Iterable<Note> notes) {
    writeMeta(0, TRACK_NAME, ascii("cantaor"));
    writeMarksUntil(0);
    writeAnnouncement();
    nextFrame = curve.hasNext() ? curve.next() : null;
    double lastOffset = 0;
    for (Note note : notes) {
      if (note.onset() - lastOffset > TOUCHING_SECONDS) {
        followUntil(lastOffset);
        encoder.stop(lastOffset);
      }
      followUntil(note.onset());
      encoder.start(note.onset(), note.key(), note.pitch(), note.velocity());
      lastOffset = note.offset();
    }
    followUntil(lastOffset);
    encoder.reset(lastOffset);
    chords.playUntil(Double.POSITIVE_INFINITY);
    writeMeta(0, END_OF_TRACK, new byte[0]);
    return bytes;
  }

  /**
   * Ardour sorts the controllers of one tick by number, and keeps one value of each. So every
   * message of a parameter gets a tick, on all channels side by side to be done before any note.
   */
  private void writeAnnouncement() {
    List<int[]> messages = new ArrayList<>();
    int[] ticks = new int[CHANNELS];
    sink =
        (seconds, status, data1, data2) -> {
          int channel = status % CHANNELS;
          int first = messages.isEmpty() ? channel : messages.get(0)[1] % CHANNELS;
          ticks[channel] =
              Math.max(ticks[channel], ticks[first]); // An MPE zone resets its members.
          messages.add(new int[] {ticks[channel]++, status, data1, data2});
        };
    encoder.announce(0);
    sink = this::writeMessage;
    messages.sort(Comparator.comparingInt(message -> message[0]));
    messages.forEach(message -> writeAt(message[0], message[1], message[2], message[3]));
  }

  private void followUntil(double seconds) {
    while (nextFrame != null && nextFrame.seconds() < seconds) {
      VoiceFrame frame = nextFrame;
      encoder.follow(
          frame.seconds(), frame.voiced(), frame.pitch(), frame.levelDb(), frame.brightness());
      nextFrame = curve.hasNext() ? curve.next() : null;
    }
    encoder.endOverlapBy(seconds);
  }

  private void writeMessage(double seconds, int status, int data1, int data2) {
    chords.playUntil(seconds);
    // Absolute times are rounded, so that nothing drifts.
    long due = Math.round(tempos.tick(seconds));
    boolean isParameter =
        status / CHANNELS == CONTROL_CHANGE / CHANNELS && PARAMETER_CONTROLLERS.contains(data1);
    writeAt(isParameter ? Math.max(due, tick + 1) : due, status, data1, data2);
  }

  private void writeAt(long due, int status, int data1, int data2) {
    writeMarksUntil(due);
    writeQuantity(advanceTo(due));
    writeByte(status);
    writeByte(data1);
    if (MessageSink.length(status) == 3) {
      writeByte(data2);
    }
  }

  private void writeMarksUntil(long due) {
    while (!marks.isEmpty() && marks.element().tick() <= due) {
      TempoMap.Mark mark = marks.remove();
      byte[] data = new byte[mark.data().size()];
      for (int at = 0; at < data.length; at++) {
        data[at] = mark.data().get(at).byteValue();
      }
      writeMeta(advanceTo(mark.tick()), mark.type(), data);
    }
  }

  /** Gives the next event's delta, after empty events if one delta cannot reach so far. */
  private int advanceTo(long due) {
    long delta = Math.max(0, due - tick);
    tick += delta;
    for (; delta > MAX_DELTA_TICKS; delta -= MAX_DELTA_TICKS) {
      writeMeta(MAX_DELTA_TICKS, TEXT, new byte[0]);
    }
    return (int) delta;
  }

  private void writeMeta(int deltaTicks, int type, byte[] data) {
    writeQuantity(deltaTicks);
    writeByte(0xFF);
    writeByte(type);
    writeQuantity(data.length);
    for (byte datum : data) {
      writeByte(datum);
    }
  }

  private void writeQuantity(int value) {
    for (int shift = 21; shift > 0; shift -= 7) {
      if (value >> shift != 0) {
        writeByte(0x80 | (value >> shift));
      }
    }
    writeByte(value & 0x7F);
  }

  private void writeByte(int value) {
    try {
      out.write(value);
      bytes++;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
