package org.cantaor.live;

import java.nio.file.Path;
import java.util.List;
import org.cantaor.engine.Methods;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.cantaor.settings.WrongSetting;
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
    MidiSettings midi,
    ShowSettings show) {
  /** Refuses methods that cannot run live, with an {@link IllegalArgumentException}. */
  public LiveSettings {
    methods.live();
  }

  /**
   * Gives what the user's settings mean for a performance.
   *
   * @param takes null for the usual folder
   * @throws WrongSetting if two settings do not go together
   */
  public static LiveSettings of(Values values, @Nullable Path takes) {
    return new LiveSettings(
        new InputSettings(
            values.text(Setting.INPUT),
            values.channels(),
            values.get(Setting.BUFFER),
            values.audioTrack()),
        new OutputSettings(
            values.find(Setting.MIDI).orElse(null),
            values.isOn(Setting.MONITOR),
            values.find(Setting.OSC).orElse(List.of())),
        new TakeSettings(takes, !values.isOn(Setting.NO_AUDIO)),
        values.liveMethods(),
        values.notes(),
        values.midi(),
        ShowSettings.of(values));
  }

  /** If not, going from one to the other opens the input again, and restarts the analysis. */
  public boolean listensLike(LiveSettings other) {
    return input.equals(other.input) && methods.equals(other.methods);
  }

  public LiveSettings on(InputSettings other) {
    return new LiveSettings(other, outputs, take, methods, notes, midi, show);
  }

  LiveSettings withNotes(NoteSettings other) {
    return new LiveSettings(input, outputs, take, methods, other, midi, show);
  }
}
