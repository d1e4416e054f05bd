package org.cantaor.take;

import java.util.List;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;

/**
 * All that the result files are made from, each in order of time. They may be read from disk as
 * they are iterated, and then throw {@link java.io.UncheckedIOException}.
 *
 * @param live the notes as they were sent and released
 */
public record Transcription(Iterable<Note> notes, Iterable<VoiceFrame> curve, Iterable<Note> live) {
  /** One that has no live notes, such as the editor's. */
  public static Transcription of(Iterable<Note> notes, Iterable<VoiceFrame> curve) {
    return new Transcription(notes, curve, List.of());
  }
}
