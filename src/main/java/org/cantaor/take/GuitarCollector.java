package org.cantaor.take;

import java.util.ArrayList;
import java.util.List;
import org.cantaor.music.Chord;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.GuitarPart.Held;
import org.cantaor.music.PerformanceListener;
import org.cantaor.text.Json;

/** Gathers the guitar's part from its events, whose times are those at which it was played. */
public final class GuitarCollector implements PerformanceListener {
  private final List<Held> chords = new ArrayList<>();
  private final List<GuitarPart.Stroke> strokes = new ArrayList<>();
  private final List<Double> beats = new ArrayList<>();

  /** The live chords that no final one has covered yet. They have no end. */
  private final List<Held> unsettled = new ArrayList<>();

  private double chordSeconds;
  private double centSeconds;

  @Override
  public boolean hearsGuitar() {
    return true;
  }

  @Override
  public void stroke(double seconds, double strength) {
    double played = Json.rounded(seconds - GuitarPart.STROKE_DELAY_SECONDS);
    if (played >= (strokes.isEmpty() ? 0 : strokes.get(strokes.size() - 1).seconds())) {
      strokes.add(new GuitarPart.Stroke(played, Json.rounded(strength)));
    }
  }

  @Override
  public void beat(double seconds, int number, double bpm) {
    if (seconds >= (beats.isEmpty() ? 0 : beats.get(beats.size() - 1))) {
      beats.add(Json.rounded(seconds));
    }
  }

  @Override
  public void chord(double seconds, String name) {
    unsettled.add(new Held(seconds, Double.NaN, name));
  }

  @Override
  public void settledChord(double start, double end, String name, double tuningCents) {
    hold(start, end, name);
    if (!name.equals(Chord.NONE.name())) {
      chordSeconds += end - start;
      centSeconds += (end - start) * tuningCents;
    }
    while (unsettled.size() > 1 && unsettled.get(1).start() <= end) {
      unsettled.remove(0);
    }
  }

  /** A crash, or the end of a take in mid-performance, leaves live chords for the last seconds. */
  public GuitarPart until(double seconds) {
    for (int at = 0; at < unsettled.size(); at++) {
      double end = at + 1 < unsettled.size() ? unsettled.get(at + 1).start() : seconds;
      hold(unsettled.get(at).start(), Math.min(seconds, end), unsettled.get(at).chord());
    }
    double cents = chordSeconds == 0 ? 0 : Json.rounded(centSeconds / chordSeconds);
    return new GuitarPart(cents, chords, strokes, beats);
  }

  private void hold(double start, double end, String name) {
    Held last = chords.isEmpty() ? new Held(0, 0, "") : chords.get(chords.size() - 1);
    double from = Math.max(last.end(), Json.rounded(start));
    double until = Json.rounded(end);
    if (until > from && from == last.end() && name.equals(last.chord())) {
      chords.set(chords.size() - 1, new Held(last.start(), until, name));
    } else if (until > from) {
      chords.add(new Held(from, until, name));
    }
  }
}
