package org.cantaor.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tempo;
import org.jspecify.annotations.Nullable;

/**
 * Decides together, in one beam search over the notes, where songs begin, which of them have a
 * beat, and their metre, tempo, upbeat and note values. Each reading is scored against free time.
 */
final class RhythmSearch {
  /** No song follows another sooner than this. */
  static final double SHORTEST_BREAK_SECONDS = 1.2;

  /** A rest this long always ends a passage. */
  static final double LONGEST_REST_SECONDS = 40;

  /** The cost of a new passage after the shortest break. It falls as the break grows. */
  private static final double CHANGE_COST = 12;

  private static final double CHANGE_COST_PER_LOG_SECOND = 2.5;

  /** Only a reading this near the best may change its tempo. */
  private static final double TURNING_DEPTH = 4;

  /** What each note says for free time, whatever its timing. Songs with a beat are plainer. */
  private static final double FREE_IF_PLAIN = -0.18;

  private static final double FREE_IF_FLORID = 0.1;

  /** Fewer notes fit some metre by chance. */
  private static final int FEWEST_NOTES = 6;

  private static final double FREE_START = -5;
  private static final double DEPTH = 24;

  private final List<MetreSearch> searches = new ArrayList<>();
  private final boolean mayBeFree;
  private double freeScore = Double.NEGATIVE_INFINITY;
  private @Nullable Trail freeTrail;

  private record Ending(double score, @Nullable Trail trail) {}

  private RhythmSearch(RhythmModel model, Accents accents, ScoreSettings settings) {
    List<Grid> grids = settings.metre().map(Grid::of).orElseGet(Grid::usual);
    for (Grid grid : grids) {
      searches.add(new MetreSearch(grid, model, accents, settings.tempo().bpm()));
    }
    // Cante floats over its compás, so the voice alone seldom tells where that falls.
    mayBeFree =
        settings.firstDownbeat().isEmpty()
            && (settings.metre().isEmpty()
                ? settings.tempo().bpm().isEmpty()
                : settings.inCompas());
  }

  /** The passages, which hold every note once and in order. */
  static List<Passage> read(
      List<Note> notes, RhythmModel model, Accents accents, ScoreSettings settings) {
    List<Passage> passages = new ArrayList<>();
    boolean isFree = settings.tempo().given() == Tempo.Given.FREE;
    // Beside a clock or a counted compás the singer follows nothing, and after other taps goes on.
    boolean goesOn =
        settings.beats().marks().isEmpty() && (settings.beats().isEmpty() || !settings.inCompas());
    ScoreSettings beside = goesOn ? settings : settings.withTempo("free");
    int next = 0;
    for (GivenStretch given : isFree ? List.<GivenStretch>of() : GivenStretch.all(settings)) {
      int first = after(notes, next, given.from());
      int end = after(notes, first, given.until());
      if (end > first) {
        passages.addAll(search(notes, next, first, model, accents, beside));
        passages.add(
            new Passage(first, end, GivenSearch.read(given, notes.subList(first, end), model)));
        next = end;
      }
      if (goesOn && beside.tempo().bpm().isEmpty()) {
        beside = beside.withTempo(Tempo.near(given.layouts().get(0).clock().bpm()));
      }
    }
    passages.addAll(search(notes, next, notes.size(), model, accents, beside));
    return List.copyOf(passages);
  }

  static int after(List<Note> notes, int from, double seconds) {
    int at = from;
    while (at < notes.size() && notes.get(at).onset() < seconds) {
      at++;
    }
    return at;
  }

  private static List<Passage> search(
      List<Note> all,
      int first,
      int end,
      RhythmModel model,
      Accents accents,
      ScoreSettings settings) {
    List<Note> notes = all.subList(first, end);
    if (notes.isEmpty()) {
      return List.of();
    }
    RhythmSearch search = new RhythmSearch(model, accents, settings);
    if (settings.tempo().given() == Tempo.Given.FREE
        || (search.mayBeFree && notes.size() < FEWEST_NOTES)) {
      return List.of(new Passage(first, end, null));
    }
    for (Onset onset : Onset.of(notes)) {
      search.hear(
          onset, onset.index() >= FEWEST_NOTES && Onset.followsRepose(notes, onset.index()));
    }
    return passages(search.ending().trail(), notes, accents, settings).stream()
        .map(it -> it.after(first))
        .toList();
  }

  private void hear(Onset onset, boolean followsRepose) {
    boolean opens = onset.rest() >= LONGEST_REST_SECONDS;
    Ending before = onset.index() == 0 ? new Ending(0, null) : null;
    if (before == null && onset.rest() >= SHORTEST_BREAK_SECONDS) {
      before = ending();
    }
    double best = Double.POSITIVE_INFINITY;
    if (opens) {
      freeScore = Double.NEGATIVE_INFINITY;
    } else {
      freeScore += FREE_IF_PLAIN + onset.florid() * (FREE_IF_FLORID - FREE_IF_PLAIN);
      best = freeScore;
      for (MetreSearch search : searches) {
        best = Math.max(best, search.hear(onset, best - DEPTH));
      }
    }
    for (MetreSearch search : searches) {
      search.prune(best - DEPTH);
      search.turn(onset, best - TURNING_DEPTH, followsRepose && before == null);
    }
    if (before != null) {
      open(onset, before.score() - (opens ? 0 : changeCost(onset.rest())), before.trail());
    }
  }

  private static double changeCost(double rest) {
    return CHANGE_COST - CHANGE_COST_PER_LOG_SECOND * Math.log(rest / SHORTEST_BREAK_SECONDS);
  }

  private void open(Onset onset, double score, @Nullable Trail before) {
    for (MetreSearch search : searches) {
      search.open(onset, score, before);
    }
    if (mayBeFree && score + FREE_START > freeScore) {
      freeScore = score + FREE_START;
      freeTrail = new Trail(before, null, onset.index(), 0, 0);
    }
  }

  private Ending ending() {
    Ending best = new Ending(freeScore, freeTrail);
    for (MetreSearch search : searches) {
      Reading reading = search.closed();
      if (reading != null && reading.score() > best.score()) {
        best = new Ending(reading.score(), reading.trail());
      }
    }
    return best;
  }

  private static List<Passage> passages(
      @Nullable Trail last, List<Note> notes, Accents accents, ScoreSettings settings) {
    Deque<Passage> passages = new ArrayDeque<>();
    int end = notes.size();
    for (Trail step = last; step != null; ) {
      List<Trail> placed = step.sinceOpening();
      Trail first = placed.get(0);
      boolean isTold = settings.metre().isPresent() || settings.tempo().bpm().isPresent();
      // An accompaniment shows which note is the beat.
      if (first.grid != null
          && !isTold
          && !accents.isKnown(notes.get(placed.get(placed.size() / 2).note).onset())) {
        placed = SongConvention.of(placed);
      }
      Grid grid = placed.get(0).grid;
      Bars bars =
          grid == null ? null : Placement.of(grid, placed, notes, end, settings.firstDownbeat());
      passages.addFirst(new Passage(first.note, end, bars));
      end = first.note;
      step = first.before;
    }
    return List.copyOf(passages);
  }
}
