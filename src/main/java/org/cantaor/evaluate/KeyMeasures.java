package org.cantaor.evaluate;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cantaor.music.Note;

/** What a synth would play: whole keys, judged on one grid for the clip, the singer's tuning. */
final class KeyMeasures {
  private static final double KEY_SEMITONES = 0.7;
  private static final double EARLIEST_SECONDS = -0.05;

  /** From here to a quarter tone, the grid on the other side is as fair a reading. */
  private static final double AMBIGUOUS_SEMITONES = 0.2;

  private final List<Note> reference;
  private final List<Note> estimate;
  final double grid;

  private KeyMeasures(List<Note> reference, List<Note> estimate, double grid) {
    this.reference = reference;
    this.estimate = estimate;
    this.grid = grid;
  }

  /** {@code stream} tells the live notes' figures from the final notes'. */
  static void judge(
      List<Note> reference,
      List<Note> estimate,
      String stream,
      List<Integer> deadlinesMillis,
      Map<String, Double> figures) {
    if (reference.isEmpty()) {
      return;
    }
    KeyMeasures best = onBestGrid(reference, estimate);
    figures.put("keys." + stream + "on_key", best.onKey());
    for (int millis : deadlinesMillis) {
      figures.put(
          "keys." + stream + "key" + millis, best.startedWithin(millis / 1000.0).retrieval().f());
    }
    figures.put("keys." + stream + "per_note", (double) estimate.size() / reference.size());
  }

  static KeyMeasures onBestGrid(List<Note> reference, List<Note> estimate) {
    return onEachGrid(reference, estimate)
        .reduce((first, other) -> other.onKey() > first.onKey() ? other : first)
        .orElseThrow();
  }

  /** The reference's notes that get their key in time, on whichever grid gives most. */
  static int mostStartedWithin(List<Note> reference, List<Note> estimate, double seconds) {
    return onEachGrid(reference, estimate)
        .mapToInt(keys -> keys.startedWithin(seconds).size())
        .max()
        .orElseThrow();
  }

  private static Stream<KeyMeasures> onEachGrid(List<Note> reference, List<Note> estimate) {
    double tuning = tuningSemitones(reference);
    return Stream.of(tuning, tuning - Math.signum(tuning))
        .limit(Math.abs(tuning) > AMBIGUOUS_SEMITONES ? 2 : 1)
        .map(grid -> new KeyMeasures(reference, estimate, grid));
  }

  private static double tuningSemitones(List<Note> notes) {
    double cos = 0;
    double sin = 0;
    for (Note note : notes) {
      cos += note.duration() * Math.cos(2 * Math.PI * note.pitch());
      sin += note.duration() * Math.sin(2 * Math.PI * note.pitch());
    }
    return Math.atan2(sin, cos) / (2 * Math.PI);
  }

  private double onKey() {
    HeldTime held = new HeldTime(reference, estimate, this::isRight);
    return held.coveredSeconds() / Math.max(Double.MIN_NORMAL, held.seconds());
  }

  private Matching startedWithin(double seconds) {
    PossiblePairs right =
        PossiblePairs.byOnset(reference, estimate, Math.max(seconds, -EARLIEST_SECONDS))
            .where(
                (sung, played) -> {
                  double delay = played.onset() - sung.onset();
                  return isRight(sung, played) && delay >= EARLIEST_SECONDS && delay <= seconds;
                });
    return Matching.of(right);
  }

  private boolean isRight(Note sung, Note played) {
    return Math.abs(played.key() - (sung.pitch() - grid)) <= KEY_SEMITONES;
  }
}
