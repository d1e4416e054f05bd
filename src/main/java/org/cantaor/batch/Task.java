package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Path;
import org.cantaor.audio.AudioSource;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Methods;
import org.cantaor.engine.WholeRecording;
import org.jspecify.annotations.Nullable;

/**
 * One file of a batch.
 *
 * @param folder gets {@code name + suffix} for each result, which moves into place when all are
 *     whole
 */
public record Task(Path input, Path folder, String name, BatchObserver observer) {

  /** The stages for this file. A tracker that needs the whole file does its work here. */
  Analysis.Method method(AnalysisSettings analysis, @Nullable Path labels) throws IOException {
    Methods methods = analysis.methods();
    if (!methods.needsWholeFile()) {
      return methods.live();
    }
    try (AudioSource source = analysis.open(input)) {
      return methods.wholeFile(WholeRecording.read(source), labels, this::separating);
    }
  }

  void separating(double share) {
    observer.separating(input, share);
  }

  /** Once the source has been read to its end. */
  void reportDamage(AudioSource source) {
    source.warning().ifPresent(line -> observer.warning(line.toString()));
  }
}
