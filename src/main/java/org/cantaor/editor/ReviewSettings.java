package org.cantaor.editor;

import java.io.IOException;
import java.nio.file.Path;
import org.cantaor.audio.AudioSource;
import org.cantaor.engine.Methods;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;

/**
 * How the editor reads and transcribes a recording, and writes its MIDI.
 *
 * @param midi if these are the defaults, a take is exported with the settings that it was sung with
 */
public record ReviewSettings(
    Opener opener, Methods methods, NoteSettings notes, MidiSettings midi) {
  /** Opens the chosen channels of a file. */
  public interface Opener {
    AudioSource open(Path file) throws IOException;
  }
}
