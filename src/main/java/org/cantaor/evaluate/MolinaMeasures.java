package org.cantaor.evaluate;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.cantaor.music.Note;

/** Puts every note in its categories and counts them (Molina and others 2014, 3.2). */
final class MolinaMeasures {
  private final List<JudgedNote> reference;
  private final List<JudgedNote> estimate;
  private final Matching correct;
  private final Matching onsetAndPitch;
  private final Matching onset;
  private final Matching offset;

  /** Both lists are in order of onset. */
  MolinaMeasures(List<Note> referenceNotes, List<Note> estimateNotes, Tolerances tolerances) {
    reference = unjudged(referenceNotes);
    estimate = unjudged(estimateNotes);
    PossiblePairs onsets =
        PossiblePairs.byOnset(referenceNotes, estimateNotes, tolerances.onsetSeconds())
            .where(tolerances::onset);
    PossiblePairs offsets =
        PossiblePairs.within(
                referenceNotes,
                estimateNotes,
                Note::offset,
                note -> note.offset() - tolerances.offsetRange(note),
                note -> note.offset() + tolerances.offsetRange(note))
            .where(tolerances::offset);
    PossiblePairs onsetsAndPitches = onsets.where(tolerances::pitch);
    correct = Matching.of(onsetsAndPitches.where(tolerances::offset));
    onsetAndPitch = Matching.of(onsetsAndPitches);
    onset = Matching.of(onsets);
    offset = Matching.of(offsets);

    Matching anyOffset = correct.widenedTo(onsetsAndPitches);
    mark(Category.CORRECT, correct);
    mark(Category.ONSET_AND_PITCH, anyOffset);
    mark(Category.ONSET, anyOffset.widenedTo(onsets));
    markUnlessCorrect(Category.BAD_OFFSET, anyOffset);
    markUnlessCorrect(Category.BAD_PITCH, correct.widenedTo(onsets.where(tolerances::offset)));
    markUnlessCorrect(Category.BAD_ONSET, correct.widenedTo(offsets.where(tolerances::pitch)));
    Overlaps ofReference = new Overlaps(referenceNotes, estimateNotes);
    Overlaps ofEstimate = new Overlaps(estimateNotes, referenceNotes);
    markPieces(Category.SPLIT, ofReference, reference, estimate, tolerances);
    markPieces(Category.MERGED, ofEstimate, estimate, reference, tolerances);
    mark(Category.NON_DETECTED, reference, ofReference::isAlone);
    mark(Category.SPURIOUS, estimate, ofEstimate::isAlone);
    for (List<JudgedNote> side : List.of(reference, estimate)) {
      mark(Category.OTHER, side, i -> side.get(i).categories().isEmpty());
    }
  }

  List<JudgedNote> reference() {
    return reference;
  }

  List<JudgedNote> estimate() {
    return estimate;
  }

  void addTo(Map<String, Double> figures) {
    correct.retrieval().addTo(figures, "COnPOff");
    onsetAndPitch.retrieval().addTo(figures, "COnP");
    onset.retrieval().addTo(figures, "COn");
    addRate(figures, Category.BAD_ONSET, reference);
    addRate(figures, Category.BAD_PITCH, reference);
    addRate(figures, Category.BAD_OFFSET, reference);
    for (Category category : List.of(Category.SPLIT, Category.MERGED)) {
      addRate(figures, category, reference);
      if (count(category, reference) > 0) {
        figures.put(
            category.code() + ".ratio", count(category, estimate) / count(category, reference));
      }
    }
    addRate(figures, Category.SPURIOUS, estimate);
    addRate(figures, Category.NON_DETECTED, reference);
    offset.retrieval().addTo(figures, "COff");
    figures.put("notes.reference", (double) reference.size());
    figures.put("notes.estimate", (double) estimate.size());
  }

  private static void addRate(Map<String, Double> figures, Category of, List<JudgedNote> side) {
    figures.put(of.code() + ".rate", Retrieval.share(count(of, side), side.size()));
  }

  private static double count(Category category, List<JudgedNote> side) {
    return (double) side.stream().filter(note -> note.categories().contains(category)).count();
  }

  private static List<JudgedNote> unjudged(List<Note> notes) {
    return notes.stream()
        .map(note -> new JudgedNote(note, EnumSet.noneOf(Category.class)))
        .toList();
  }

  private void mark(Category category, Matching matching) {
    mark(category, reference, matching::hasReference);
    mark(category, estimate, matching::hasEstimate);
  }

  private static void mark(Category category, List<JudgedNote> side, IntPredicate belongs) {
    for (int i = 0; i < side.size(); i++) {
      if (belongs.test(i)) {
        side.get(i).categories().add(category);
      }
    }
  }

  private void markUnlessCorrect(Category category, Matching matching) {
    mark(category, reference, i -> matching.hasReference(i) && !correct.hasReference(i));
    mark(category, estimate, i -> matching.hasEstimate(i) && !correct.hasEstimate(i));
  }

  /** A merge is a split seen from the other side. */
  private static void markPieces(
      Category category,
      Overlaps overlaps,
      List<JudgedNote> wholes,
      List<JudgedNote> pieces,
      Tolerances tolerances) {
    for (int whole = 0; whole < wholes.size(); whole++) {
      for (int piece : overlaps.pieces(whole, tolerances.overlapShare())) {
        wholes.get(whole).categories().add(category);
        pieces.get(piece).categories().add(category);
      }
    }
  }
}
