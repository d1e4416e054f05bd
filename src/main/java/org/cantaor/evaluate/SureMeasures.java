package org.cantaor.evaluate;

import java.util.List;
import java.util.Map;
import org.cantaor.music.Note;

/**
 * How many are found of notes that are sure, but are not all that was sung. That shows what is
 * missed or merged, and nothing of what is false. Pools the clips added.
 */
final class SureMeasures {
  private static final double ONSET_SECONDS = 0.08;
  private static final double PITCH_SEMITONES = 0.5;
  private static final double LIVE_SECONDS = 0.15;

  private final Share found = new Share("sure.found");
  private final Share liveFound = new Share("sure.live_found");

  private static final class Share {
    private final String name;
    private double sure;
    private double matched;

    Share(String name) {
      this.name = name;
    }

    void add(int clipsMatched, int clipsSure, Map<String, Double> figures) {
      if (clipsSure > 0) {
        figures.put(name, (double) clipsMatched / clipsSure);
      }
      sure += clipsSure;
      matched += clipsMatched;
    }

    void addPooledTo(Map<String, Double> mean) {
      mean.computeIfPresent(name, (key, ofClips) -> matched / sure);
    }
  }

  void judgeFinal(List<Note> sure, List<Note> notes, Map<String, Double> figures) {
    PossiblePairs near =
        PossiblePairs.byOnset(sure, notes, ONSET_SECONDS)
            .where(
                (sung, written) ->
                    Math.abs(written.onset() - sung.onset()) <= ONSET_SECONDS
                        && Math.abs(written.pitch() - sung.pitch()) <= PITCH_SEMITONES);
    found.add(Matching.of(near).size(), sure.size(), figures);
  }

  void judgeLive(List<Note> sure, List<Note> live, Map<String, Double> figures) {
    liveFound.add(KeyMeasures.mostStartedWithin(sure, live, LIVE_SECONDS), sure.size(), figures);
  }

  void addPooledTo(Map<String, Double> mean) {
    found.addPooledTo(mean);
    liveFound.addPooledTo(mean);
  }
}
