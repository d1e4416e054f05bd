package org.cantaor.midi;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Standard MIDI File of one track. The JDK's writer would hold every event in memory,
 * which hours of bends do not allow.
 */
public final class MidiFile {
  private static final int TICKS_PER_QUARTER = 960;
  private static final int MAX_DELTA_TICKS = 0x0FFFFFFF;
  private static final int TEXT = 0x01;
  private static final int TRACK_NAME = 0x03;
  private static final int END_OF_TRACK = 0x2F;
  private static final int TEMPO = 0x51;

  /** Notes closer than this follow each other without a gap. */
  private static final double TOUCHING_SECONDS = 0.0005;

  private final OutputStream out;
  private final int microsPerQuarter;
  private final MidiEncoder encoder;
  private final Iterator<VoiceFrame> curve;
  private @Nullable VoiceFrame nextFrame;
  private long tick;
  private long bytes;

  private MidiFile(Iterable<VoiceFrame> curve, MidiSettings settings, OutputStream out) {
    this.out = out;
    this.curve = curve.iterator();
    microsPerQuarter = (int) Math.round(60e6 / settings.tempoBpm());
    encoder = new MidiEncoder(settings, this::writeMessage);
  }

  /**
   * Notes and frames are in order of time. A note that overlaps the next ends where that starts.
   */
  public static void write(
      Iterable<Note> notes, Iterable<VoiceFrame> curve, MidiSettings settings, OutputStream out)
      throws IOException {
    try {
      // The header holds the track's length, so a first pass only counts.
      long length =
          new MidiFile(curve, settings, OutputStream.nullOutputStream()).writeTrack(notes);
      ByteBuffer header = ByteBuffer.allocate(22);
      header.put(ascii("MThd")).putInt(6).putShort((short) 0).putShort((short) 1);
      header.putShort((short) TICKS_PER_QUARTER).put(ascii("MTrk")).putInt((int) length);
      out.write(header.array());
      new MidiFile(curve, settings, out).writeTrack(notes);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private long writeTrack(Iterable<Note> notes) {
    writeMeta(0, TRACK_NAME, ascii("cantaor"));
    int tempo = microsPerQuarter;
    writeMeta(0, TEMPO, new byte[] {(byte) (tempo >> 16), (byte) (tempo >> 8), (byte) tempo});
    encoder.announce(0);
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
    writeMeta(0, END_OF_TRACK, new byte[0]);
    return bytes;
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
    // Absolute times are rounded, under the tempo as the file states it, so that nothing drifts.
    long delta =
        Math.max(0, Math.round(seconds * 1e6 * TICKS_PER_QUARTER / microsPerQuarter) - tick);
    tick += delta;
    for (; delta > MAX_DELTA_TICKS; delta -= MAX_DELTA_TICKS) {
      writeMeta(MAX_DELTA_TICKS, TEXT, new byte[0]);
    }
    writeQuantity((int) delta);
    writeByte(status);
    writeByte(data1);
    if (MessageSink.length(status) == 3) {
      writeByte(data2);
    }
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
