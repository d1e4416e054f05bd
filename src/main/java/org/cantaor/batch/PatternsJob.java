package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.cantaor.audio.AudioSource;
import org.cantaor.engine.Engine;
import org.cantaor.patterns.CurveRecorder;
import org.cantaor.patterns.Discovery;
import org.cantaor.patterns.LengthLimit;
import org.cantaor.patterns.PaperMethod;
import org.cantaor.patterns.PatternFiles;
import org.cantaor.patterns.PatternFinder;
import org.jspecify.annotations.Nullable;

/**
 * Writes the phrases that a singer repeats.
 *
 * @param paper null compares the voice's pitch curve
 * @param transposed counts a repeat in another key too
 * @param labels also writes Audacity labels
 * @param clips also writes each occurrence's sound
 * @param found told of each recording that has patterns, from several threads
 */
public record PatternsJob(
    AnalysisSettings analysis,
    @Nullable PaperMethod paper,
    boolean transposed,
    boolean labels,
    boolean clips,
    BiConsumer<Path, Discovery> found)
    implements Job {
  @Override
  public List<String> suffixes() {
    return labels
        ? List.of(PatternFiles.TABLE_SUFFIX, PatternFiles.LABELS_SUFFIX)
        : List.of(PatternFiles.TABLE_SUFFIX);
  }

  @Override
  public boolean holdsWholeRecording() {
    return analysis.methods().needsWholeFile();
  }

  @Override
  public String run(Task task) throws IOException {
    Discovery discovery = discover(task);
    PatternFiles files = new PatternFiles(discovery, task.folder(), task.name());
    files.writeTable();
    if (labels) {
      files.writeLabels();
    }
    if (discovery.patterns() == 0) {
      return discovery.heardVoice() ? "nothing is repeated" : "no sung phrase was heard";
    }
    if (clips) {
      try (AudioSource source = analysis.open(task.input())) {
        files.writeClips(source);
      }
    }
    found.accept(task.input(), discovery);
    return discovery.patterns()
        + (discovery.patterns() == 1 ? " pattern, " : " patterns, ")
        + discovery.occurrences().size()
        + (clips ? " occurrences and their clips" : " occurrences");
  }

  private Discovery discover(Task task) throws IOException {
    try (AudioSource source = new LengthLimit(analysis.open(task.input()))) {
      Discovery discovery;
      if (paper != null) {
        discovery = paper.find(source);
      } else {
        CurveRecorder recorder = new CurveRecorder();
        Engine.transcribe(source, task.method(analysis, null), analysis.notes(), recorder);
        discovery = PatternFinder.find(recorder.curve(), transposed);
      }
      task.reportDamage(source);
      return discovery;
    }
  }
}
