package org.cantaor.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;

/** Compares two files, or two folders whose files are paired by the name before the first dot. */
public final class Evaluator {
  private final Side reference;
  private final Side estimate;
  private final Judge judge;
  private final Remarks remarks = new Remarks();
  private final List<String> unpaired = new ArrayList<>();

  private Evaluator(Side reference, Side estimate, Tolerances tolerances) {
    this.reference = reference;
    this.estimate = estimate;
    judge = new Judge(tolerances);
  }

  /** {@code remarks} is told whatever had to be inferred about a file or was left out of it. */
  public static Evaluation evaluate(
      Side reference, Side estimate, Tolerances tolerances, Consumer<String> remarks)
      throws IOException {
    Evaluator evaluator = new Evaluator(reference, estimate, tolerances);
    if (Files.isDirectory(reference.path()) && Files.isDirectory(estimate.path())) {
      evaluator.compareFolders();
    } else {
      evaluator.compareFiles();
    }
    evaluator.remarks.lines().forEach(remarks);
    return evaluator.judge.evaluation(List.copyOf(evaluator.unpaired));
  }

  /** Holds the live notes in a folder of results against the final notes beside them. */
  public static Evaluation againstItself(Side results, Consumer<String> remarks)
      throws IOException {
    Evaluator evaluator = new Evaluator(results, results, Tolerances.MIREX);
    evaluator.compareStreams();
    evaluator.remarks.lines().forEach(remarks);
    return evaluator.judge.evaluation(List.copyOf(evaluator.unpaired));
  }

  private void compareStreams() throws IOException {
    int compared = 0;
    for (Map.Entry<String, List<Path>> clip : ClipFiles.byClip(estimate.path(), false).entrySet()) {
      Annotations result = new Annotations(estimate, remarks);
      ClipFiles.read(clip.getValue(), result);
      if (judge.addAlone(clip.getKey(), result)) {
        compared++;
      } else {
        leaveOut(clip.getValue());
      }
    }
    if (compared == 0) {
      throw new IOException(
          estimate.path()
              + " holds no NAME.notes.csv with its NAME.live.csv."
              + " Write them with transcribe --format notes,live,f0, or name a reference first");
    }
  }

  private void compareFiles() throws IOException {
    Annotations truth = new Annotations(reference, remarks);
    Annotations result = new Annotations(estimate, remarks);
    Kind truthKind = truth.read(reference.path());
    Kind resultKind = result.read(estimate.path());
    if (!judge.add(ClipFiles.clipName(reference.path()), truth, result)) {
      throw new IOException(
          String.format(
              "%s holds %s, against which %s in %s cannot be judged",
              reference.path(), truthKind.title(), resultKind.title(), estimate.path()));
    }
  }

  private void compareFolders() throws IOException {
    SortedMap<String, List<Path>> truths = ClipFiles.byClip(reference.path(), true);
    SortedMap<String, List<Path>> results = ClipFiles.byClip(estimate.path(), false);
    int compared = 0;
    for (Map.Entry<String, List<Path>> clip : truths.entrySet()) {
      List<Path> resultFiles = results.remove(clip.getKey());
      if (resultFiles == null) {
        leaveOut(clip.getValue());
      } else if (compareClip(clip.getKey(), clip.getValue(), resultFiles)) {
        compared++;
      } else {
        leaveOut(clip.getValue());
        leaveOut(resultFiles);
      }
    }
    results.values().forEach(this::leaveOut);
    if (compared == 0) {
      throw new IOException(
          "nothing in "
              + reference.path()
              + " can be compared with a file of the same name, up to the first dot, in "
              + estimate.path()
              + (unpaired.isEmpty() ? "" : ". Unpaired: " + String.join(", ", unpaired)));
    }
  }

  private boolean compareClip(String name, List<Path> truthFiles, List<Path> resultFiles)
      throws IOException {
    Annotations truth = new Annotations(reference, remarks);
    Annotations result = new Annotations(estimate, remarks);
    Map<Kind, Path> truthKinds = ClipFiles.read(truthFiles, truth);
    Map<Kind, Path> resultKinds = ClipFiles.read(resultFiles, result);
    if (!judge.add(name, truth, result)) {
      return false;
    }
    truthKinds.forEach(
        (kind, file) -> {
          // The guitar is transcribed only when that is asked for.
          boolean optional =
              Set.of(Kind.LIVE, Kind.GUITAR, Kind.CHORDS, Kind.STROKES).contains(kind);
          boolean ofGuitarAlone =
              Set.of(Kind.CHORDS, Kind.GUITAR).containsAll(resultKinds.keySet());
          if (!optional
              && !ofGuitarAlone
              && kind.judges().stream().noneMatch(resultKinds::containsKey)) {
            unpaired.add(file.toString());
          }
        });
    return true;
  }

  private void leaveOut(List<Path> files) {
    files.forEach(file -> unpaired.add(file.toString()));
  }
}
