package org.cantaor.evaluate;

import java.util.List;
import java.util.Map;
import org.cantaor.music.Note;

/** The note, onset and voicing measures of Kroher and Gómez 2016, III-D. */
final class KroherMeasures {
  private static final double ONSET_SECONDS = 0.15;
  private static final double DURATION_SHARE = 0.3;

  /** A singer tuned between two keys may be written down on either. A tie leaves it alone. */
  private static final List<Integer> TRANSPOSITIONS = List.of(0, -1, 1);

  private final PossiblePairs nearby;
  private final PossiblePairs onsets;
  private int transposition;
  private Retrieval notes = new Retrieval(0, 0);
  private double frames;
  private double rightFrames;
  private double voicedInReference;
  private double voicedInEstimate;
  private double voicedInBoth;

  KroherMeasures(List<Note> reference, List<Note> estimate) {
    nearby = PossiblePairs.byOnset(reference, estimate, ONSET_SECONDS);
    onsets = nearby.where((r, e) -> Tolerances.distance(r.onset(), e.onset()) <= ONSET_SECONDS);
    PossiblePairs timed =
        onsets.where(
            (r, e) ->
                Math.abs(e.duration() - r.duration())
                    <= DURATION_SHARE * r.duration() + Tolerances.SLACK);
    for (int semitones : TRANSPOSITIONS) {
      Retrieval found =
          Matching.of(timed.where((r, e) -> r.key() == e.key() + semitones)).retrieval();
      if (found.f() > notes.f()) {
        notes = found;
        transposition = semitones;
      }
    }
    countFrames(new NoteLine(reference), new NoteLine(estimate));
  }

  void addTo(Map<String, Double> figures) {
    notes.addTo(figures, "kroher.note");
    Matching.of(onsets).retrieval().addTo(figures, "kroher.onset");
    Retrieval.of(voicedInBoth, voicedInEstimate, voicedInReference)
        .addTo(figures, "kroher.voicing");
    figures.put("kroher.RPA", Retrieval.share(rightFrames, frames));
    figures.put("kroher.transposition", (double) transposition);
    figures.put("kroher.paperF", Matching.of(nearby.where(KroherMeasures::close)).retrieval().f());
  }

  /** The note measure on measured pitch, for references that have no keys: nothing is rounded. */
  private static boolean close(Note reference, Note estimate) {
    return Math.abs(estimate.onset() - reference.onset()) <= ONSET_SECONDS
        && Math.abs(estimate.pitch() - reference.pitch()) <= 0.5
        && Math.abs(estimate.duration() - reference.duration())
            <= DURATION_SHARE * reference.duration();
  }

  private void countFrames(NoteLine reference, NoteLine estimate) {
    FrameMeasures.grid(Math.max(reference.endSeconds(), estimate.endSeconds()))
        .forEach(
            seconds -> {
              Note sung = reference.at(seconds);
              Note found = estimate.at(seconds);
              frames++;
              voicedInReference += sung == null ? 0 : 1;
              voicedInEstimate += found == null ? 0 : 1;
              if (sung != null && found != null) {
                voicedInBoth++;
                rightFrames += sung.key() == found.key() + transposition ? 1 : 0;
              } else if (sung == null && found == null) {
                rightFrames++;
              }
            });
  }
}
