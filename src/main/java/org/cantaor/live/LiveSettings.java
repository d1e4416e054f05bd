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
}
