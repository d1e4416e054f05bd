package org.cantaor.midi;

import java.util.List;
import org.cantaor.music.GuitarPart;

/** Plays the final chords into a file, each from its start and again at its strokes. */
final class FileChords {
  /** A stroke so near the start of a chord is the one that began it. */
  private static final double SAME_SECONDS = 0.04;

  private final List<GuitarPart.Held> chords;
  private final List<GuitarPart.Stroke> strokes;
  private final ChordPlayer player;
  private int chord;
  private int stroke;
  private boolean begun;

  FileChords(GuitarPart guitar, MidiSettings settings, MessageSink sink) {
    chords = settings.guitarChannel() == 0 ? List.of() : guitar.chords();
    strokes = guitar.strokes();
    player = new ChordPlayer(sink, settings.guitarChannel(), settings.transpose());
  }

  void playUntil(double seconds) {
    while (chord < chords.size()) {
      GuitarPart.Held held = chords.get(chord);
      boolean struck = begun && strokeIsBefore(held.end() - SAME_SECONDS);
      double next = !begun ? held.start() : struck ? strokes.get(stroke).seconds() : held.end();
      if (next > seconds) {
        return;
      }
      if (begun && !struck) {
        player.stop(next);
        chord++;
        begun = false;
      } else {
        while (strokeIsBefore(next + SAME_SECONDS)) {
          player.hearStrength(strokes.get(stroke++).strength());
        }
        player.hear(held.heard());
        player.strike(next);
        begun = true;
      }
    }
  }

  private boolean strokeIsBefore(double seconds) {
    return stroke < strokes.size() && strokes.get(stroke).seconds() < seconds;
  }
}
