package org.cantaor.live;

import org.cantaor.engine.Methods;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;
import org.jspecify.annotations.Nullable;

/**
 * All that a performance starts from.
 *
 * @param take null records nothing
 */
public record LiveSettings(
    InputSettings input,
    OutputSettings outputs,
    @Nullable TakeSettings take,
    Methods methods,
    NoteSettings notes,
    MidiSettings midi) {
  /** Refuses methods that cannot run live, with an {@link IllegalArgumentException}. */
  public LiveSettings {
    methods.live();
  }

  /** If not, going from one to the other opens the input again, and restarts the analysis. */
  public boolean listensLike(LiveSettings other) {
    return input.equals(other.input) && methods.equals(other.methods);
  }

  public LiveSettings on(InputSettings other) {
    return new LiveSettings(other, outputs, take, methods, notes, midi);
  }

  LiveSettings withNotes(NoteSettings other) {
    return new LiveSettings(input, outputs, take, methods, other, midi);
  }
}
