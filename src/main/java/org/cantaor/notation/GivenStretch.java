package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cantaor.music.Metre;
import org.cantaor.music.ScoreSettings;

/**
 * A time for which the beat is known, so that only the notes' places are to be found.
 *
 * @param layouts the metres that it may have. None leaves it in free time
 */
record GivenStretch(double from, double until, List<Layout> layouts) {
  /**
   * One way to lay a grid on the beats.
   *
   * @param clock counts from a bar line, if those are known
   * @param stepTicks by any multiple of this the bar lines may lie elsewhere
   * @param firstBar the DAW's number for the bar at tick 0, or 0
   */
  record Layout(Grid grid, BeatClock clock, int stepTicks, int firstBar) {}

  /** A note may come this early on the first beat. */
  static final double EARLY_SECONDS = 0.12;

  private static final int MOST_EIGHTHS = 32;

  /** In order, and apart. A clock goes before taps. */
  static List<GivenStretch> all(ScoreSettings settings) {
    List<GivenStretch> all = new ArrayList<>();
    for (ClockRun run : ClockRun.of(settings.beats().marks(), settings.metre())) {
      addRun(run, settings.metre(), all);
    }
    List<GivenStretch> tapped = new ArrayList<>(TappedBeats.stretches(settings));
    tapped.removeIf(one -> all.stream().anyMatch(it -> it.from < one.until && one.from < it.until));
    all.addAll(tapped);
    all.sort(Comparator.comparingDouble(GivenStretch::from));
    return all;
  }

  private static void addRun(ClockRun run, Optional<Metre> given, List<GivenStretch> into) {
    Optional<Metre> takesTurns =
        given.filter(
            metre ->
                run.signatures.stream()
                    .allMatch(it -> metre.bar(it.bar() - 1).equals(it.signature())));
    int parts = takesTurns.isPresent() ? 1 : run.signatures.size();
    for (int at = 0; at < parts; at++) {
      ClockRun.Signed signed = run.signatures.get(at);
      Metre.Signature signature = signed.signature();
      Metre metre = takesTurns.orElse(new Metre(List.of(signature)));
      int barsBack = Math.floorMod(signed.bar() - 1, metre.bars().size());
      double origin = signed.from() - metre.quartersBefore(barsBack);
      BeatClock clock = BeatClock.of(run, origin);
      int firstBar = run.ofDaw ? signed.bar() - barsBack : 0;
      boolean writable = signature.unit() <= 8 && signature.eighths() <= MOST_EIGHTHS;
      double from = at == 0 ? run.startSeconds() : clock.seconds(0);
      double until =
          at == parts - 1
              ? run.endSeconds()
              : clock.seconds(Beat.QUARTER * (run.signatures.get(at + 1).from() - origin))
                  - EARLY_SECONDS;
      into.add(
          new GivenStretch(
              from - EARLY_SECONDS,
              until,
              (writable ? Grid.of(metre) : List.<Grid>of())
                  .stream()
                      .map(grid -> new Layout(grid, clock, grid.cycleTicks, firstBar))
                      .toList()));
    }
  }
}
