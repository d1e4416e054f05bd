package org.cantaor.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cantaor.evaluate.FrameMeasures.Melody;
import org.cantaor.evaluate.PatternMeasures.Occurrence;
import org.cantaor.music.Note;

/** Takes every measure that the two sides of a clip allow, and keeps the totals over clips. */
final class Judge {
  private final Tolerances tolerances;
  private final List<Clip> clips = new ArrayList<>();
  private final LiveMeasures live = new LiveMeasures();
  private final SureMeasures sure = new SureMeasures();
  private final AgreementMeasures agreement = new AgreementMeasures();
  private final GuitarMeasures guitar = new GuitarMeasures();
  private final SectionMeasures finalSections = new SectionMeasures("");
  private final SectionMeasures liveSections = new SectionMeasures("live_");

  Judge(Tolerances tolerances) {
    this.tolerances = tolerances;
  }

  /** False if the sides have nothing that can be compared. */
  boolean add(String name, Annotations reference, Annotations estimate) throws IOException {
    try {
      Clip clip = judge(name, reference, estimate);
      return !clip.figures().isEmpty() && clips.add(clip);
    } catch (PossiblePairs.TooDenseException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  /** False if there are no final notes, or no live ones to hold against them. */
  boolean addAlone(String name, Annotations estimate) throws IOException {
    Map<String, Double> figures = new LinkedHashMap<>();
    if (estimate.notes == null || estimate.live == null) {
      return false;
    }
    try {
      agreement.judge(estimate.notes, estimate.live, estimate.curve, figures);
    } catch (PossiblePairs.TooDenseException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
    return clips.add(new Clip(name, List.of(), List.of(), figures));
  }

  Evaluation evaluation(List<String> unpaired) {
    Map<String, List<Double>> values = new LinkedHashMap<>();
    for (Clip clip : clips) {
      clip.figures().forEach((k, v) -> values.computeIfAbsent(k, key -> new ArrayList<>()).add(v));
    }
    Map<String, Double> mean = new LinkedHashMap<>();
    for (String key : FigureGroup.inOrder(values.keySet())) {
      mean.put(
          key,
          values.getOrDefault(key, List.of()).stream().mapToDouble(v -> v).average().orElseThrow());
    }
    live.addPooledTo(mean);
    sure.addPooledTo(mean);
    agreement.addPooledTo(mean);
    guitar.addPooledTo(mean);
    finalSections.addPooledTo(mean);
    liveSections.addPooledTo(mean);
    return new Evaluation(List.copyOf(clips), mean, unpaired);
  }

  private Clip judge(String name, Annotations reference, Annotations estimate) throws IOException {
    Map<String, Double> figures = new LinkedHashMap<>();
    Clip clip = new Clip(name, List.of(), List.of(), figures);
    if (reference.notes != null && estimate.notes != null) {
      MolinaMeasures notes = new MolinaMeasures(reference.notes, estimate.notes, tolerances);
      notes.addTo(figures);
      new KroherMeasures(reference.notes, estimate.notes).addTo(figures);
      KeyMeasures.judge(reference.notes, estimate.notes, "", List.of(50), figures);
      clip = new Clip(name, notes.reference(), notes.estimate(), figures);
    }
    judgeFrames(reference, estimate, figures);
    if (reference.notes != null && estimate.live != null) {
      live.judge(reference.notes, estimate.live, figures);
      KeyMeasures.judge(reference.notes, estimate.live, "live_", List.of(50, 100), figures);
      Rests.judge(reference.notes, estimate.live, figures);
    }
    if (reference.sure != null) {
      judgeSure(reference.sure, estimate, figures);
    }
    if (reference.sections != null && estimate.notes != null) {
      finalSections.judge(reference.sections, estimate.notes, figures);
    }
    if (reference.sections != null && estimate.live != null) {
      liveSections.judge(reference.sections, estimate.live, figures);
    }
    if (reference.patterns != null && estimate.patterns != null) {
      checkSameForm(name, reference.patterns, estimate.patterns);
      PatternMeasures.judge(reference.patterns, estimate.patterns, figures);
    }
    guitar.judge(reference, estimate, figures);
    return clip;
  }

  /** With so little of the truth, the two streams are held against each other too. */
  private void judgeSure(List<Note> sureNotes, Annotations estimate, Map<String, Double> figures) {
    if (estimate.notes != null) {
      sure.judgeFinal(sureNotes, estimate.notes, figures);
    }
    if (estimate.live != null) {
      sure.judgeLive(sureNotes, estimate.live, figures);
    }
    if (estimate.notes != null && estimate.live != null) {
      agreement.judge(estimate.notes, estimate.live, estimate.curve, figures);
    }
  }

  /** Like is compared with like where both sides have it. */
  private void judgeFrames(
      Annotations reference, Annotations estimate, Map<String, Double> figures) {
    FrameMeasures frames = new FrameMeasures(tolerances);
    if (reference.curve != null && estimate.curve != null) {
      frames.compare(reference.curve, estimate.curve);
    } else if (reference.notes != null && estimate.notes != null) {
      frames.compare(new NoteLine(reference.notes), Melody.of(new NoteLine(estimate.notes)));
    } else if (reference.curve != null && estimate.notes != null) {
      frames.compare(reference.curve, Melody.of(new NoteLine(estimate.notes)));
    } else if (reference.notes != null && estimate.curve != null) {
      frames.compare(new NoteLine(reference.notes), Melody.of(estimate.curve));
    } else {
      return;
    }
    frames.addTo(figures);
  }

  private static void checkSameForm(
      String name, List<List<Occurrence>> reference, List<List<Occurrence>> estimate)
      throws IOException {
    Stream<Occurrence> all =
        Stream.concat(reference.stream(), estimate.stream()).flatMap(List::stream);
    if (all.map(Object::getClass).distinct().count() > 1) {
      throw new IOException(
          name + ": one side's patterns are lists of notes, the other's stretches of time");
    }
  }
}
