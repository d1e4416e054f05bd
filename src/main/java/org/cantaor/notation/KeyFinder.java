package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cantaor.music.Note;
import org.cantaor.music.Tonality;

/** Finds where a take changes key, by the Viterbi algorithm, and then the key of each stretch. */
final class KeyFinder {
  /** Against the log likelihood of the notes. A new passage is likely to bring a new key. */
  private static final double CHANGE_COST = 30;

  private static final double CHANGE_COST_PER_LOG_SECOND = 6;
  private static final double CHANGE_COST_AT_PASSAGE = 4;

  /** With no break, in singing that has a beat. */
  private static final double CHANGE_COST_IN_TIME = 14;

  private final List<KeyProfile> profiles;
  private final List<Note> notes;
  private final boolean[] opensPassage;
  private final boolean[] free;
  private final boolean[] syncopated;

  KeyFinder(List<KeyProfile> profiles, List<Note> notes, List<Passage> passages) {
    this.profiles = profiles;
    this.notes = notes;
    opensPassage = new boolean[notes.size()];
    free = new boolean[notes.size()];
    syncopated = new boolean[notes.size()];
    for (Passage passage : passages) {
      opensPassage[passage.first()] = true;
      Bars bars = passage.bars();
      Arrays.fill(free, passage.first(), passage.end(), bars == null);
      Arrays.fill(
          syncopated,
          passage.first(),
          passage.end(),
          bars != null && bars.grid().style == Style.POP);
    }
  }

  /** By the first note of each. */
  NavigableMap<Integer, Optional<Tonality>> keys() {
    NavigableMap<Integer, Optional<Tonality>> keys = new TreeMap<>();
    List<Integer> bounds = notes.isEmpty() ? List.of() : changes();
    for (int at = 0; at + 1 < bounds.size(); at++) {
      Optional<Tonality> key = keyOf(bounds.get(at), bounds.get(at + 1));
      if (keys.isEmpty() || (key.isPresent() && !key.equals(keys.lastEntry().getValue()))) {
        keys.put(bounds.get(at), key);
      }
    }
    return keys;
  }

  private Optional<Tonality> keyOf(int first, int end) {
    KeyEvidence evidence = KeyEvidence.of(notes.subList(first, end));
    if (!evidence.isEnough()) {
      return Optional.empty();
    }
    double freeShare = share(free, first, end);
    double syncopatedShare = share(syncopated, first, end);
    KeyProfile.Mix rhythms =
        new KeyProfile.Mix(freeShare, 1 - freeShare - syncopatedShare, syncopatedShare);
    int best = KeyEvidence.best(evidence.fits(profiles, rhythms));
    return Optional.of(evidence.tonality(profiles, best));
  }

  private static double share(boolean[] marked, int first, int end) {
    return (double) IntStream.range(first, end).filter(at -> marked[at]).count() / (end - first);
  }

  /** The first note of each stretch, and then the number of notes. */
  private List<Integer> changes() {
    double[] scores = new double[12 * profiles.size()];
    int[] since = new int[scores.length];
    int[] startBefore = new int[notes.size()];
    int first = 0;
    while (first < notes.size()) {
      int end = first + 1;
      while (end < notes.size() && !mayChangeAt(end)) {
        end++;
      }
      int best = KeyEvidence.best(scores);
      startBefore[first] = since[best];
      double changed = first == 0 ? 0 : scores[best] - changeCost(first);
      double[] sung = KeyEvidence.of(notes.subList(first, end)).counts(KeyProfile.Cue.SUNG);
      for (int state = 0; state < scores.length; state++) {
        if (changed > scores[state]) {
          scores[state] = changed;
          since[state] = first;
        }
        scores[state] +=
            profiles.get(state / 12).logLikelihood(KeyProfile.Cue.SUNG, sung, state % 12);
      }
      first = end;
    }
    List<Integer> bounds = new ArrayList<>(List.of(notes.size()));
    for (int start = since[KeyEvidence.best(scores)]; start > 0; start = startBefore[start]) {
      bounds.add(start);
    }
    bounds.add(0);
    bounds.sort(null);
    return bounds;
  }

  /** Free singing wanders too far for a change to be told without a break. */
  private boolean mayChangeAt(int note) {
    return restBefore(note) >= RhythmSearch.SHORTEST_BREAK_SECONDS
        || (!free[note] && Onset.followsRepose(notes, note));
  }

  private double changeCost(int note) {
    if (restBefore(note) < RhythmSearch.SHORTEST_BREAK_SECONDS) {
      return CHANGE_COST_IN_TIME;
    }
    double longer = Math.log(restBefore(note) / RhythmSearch.SHORTEST_BREAK_SECONDS);
    double cost = CHANGE_COST - CHANGE_COST_PER_LOG_SECOND * longer;
    return opensPassage[note] ? CHANGE_COST_AT_PASSAGE : Math.max(CHANGE_COST_AT_PASSAGE, cost);
  }

  private double restBefore(int note) {
    return Onset.restBefore(notes, note);
  }
}
