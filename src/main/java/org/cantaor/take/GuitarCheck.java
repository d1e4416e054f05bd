package org.cantaor.take;

import java.util.List;
import org.cantaor.music.Chord;
import org.cantaor.music.GuitarPart;
import org.cantaor.text.Json;
import org.cantaor.text.Mistake;
import org.jspecify.annotations.Nullable;

/** Checks a guitar's part that comes from a page or a file. */
public final class GuitarCheck {
  private GuitarCheck() {}

  /** Older edits and programs leave it out. */
  public static GuitarPart checked(@Nullable GuitarPart guitar) {
    if (guitar == null) {
      return GuitarPart.NONE;
    }
    Sheet.checkTuning(guitar.tuningCents());
    double end = 0;
    for (GuitarPart.Held held : whole(guitar.chords(), "chords")) {
      boolean right = Chord.isNamed(held.chord()) && held.end() > held.start();
      end = after(after(end, held.start(), right), held.end(), true);
    }
    end = 0;
    for (GuitarPart.Stroke stroke : whole(guitar.strokes(), "strokes")) {
      end = after(end, stroke.seconds(), stroke.strength() >= 0 && stroke.strength() <= 1);
    }
    end = 0;
    for (double beat : whole(guitar.beats(), "beats")) {
      end = after(end, beat, true);
    }
    return guitar;
  }

  private static <T> List<T> whole(List<T> list, String name) {
    Json.require(list, name);
    list.forEach(item -> Json.require(item, name));
    return list;
  }

  private static double after(double last, double seconds, boolean right) {
    if (!(right && seconds >= last && seconds <= Sheet.MAX_SECONDS + 1)) {
      throw new Mistake("take.guitar-wrong", seconds);
    }
    return seconds;
  }
}
