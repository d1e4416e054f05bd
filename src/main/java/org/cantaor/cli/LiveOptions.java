package org.cantaor.cli;

import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveSettings;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;
import picocli.CommandLine.Mixin;

/** The flags that {@code live} and {@code demo} share. */
final class LiveOptions {
  @Mixin OutputOptions outputs;
  @Mixin StageOptions stage;
  @Mixin NoteOptions notes;
  @Mixin ExpressionOptions expression;
  @Mixin ProfileOption profile;

  /** Refuses wrong flags. */
  LiveSettings settings(InputSettings input) {
    notes.check();
    notes.liveMethod();
    NoteSettings settings = notes.settings();
    MidiSettings midi = expression.settings(notes);
    return new LiveSettings(
        input, outputs.outputs(), outputs.take(), notes.methods(), settings, midi);
  }
}
