package org.cantaor.live;

import org.cantaor.notes.NoteSettings;

/** What a front end reads from a running performance and changes in it. Thread-safe. */
public interface LiveControls {
  Routing routing();

  /** No sound is arriving, though the input has not ended. */
  boolean stalled();

  NoteSettings settings();

  void change(NoteSettings changed);

  boolean muted();

  /** While muted, nothing leaves the MIDI port. The take goes on. */
  void mute(boolean muted);

  /** Silences the synth at once. */
  void panic();

  /** The recent time from a sample's arrival to its MIDI, without the wait for evidence. */
  double delayMillis();

  /** How often audio has been lost so far. */
  long dropouts();
}
