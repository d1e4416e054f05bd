package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.audio.AudioSource;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Engine;
import org.cantaor.midi.MidiSettings;
import org.cantaor.take.Format;
import org.cantaor.take.ResultWriter;
import org.cantaor.text.PitchCurve;
import org.cantaor.voice.KnownPitch;
import org.jspecify.annotations.Nullable;

/**
 * Writes the notes of recordings.
 *
 * @param curve the pitch, to be used instead of tracking it
 * @param labels for nmf: Audacity labels that mark where the voice is, or is not
 */
public record TranscribeJob(
    AnalysisSettings analysis,
    List<Format> formats,
    MidiSettings midi,
    @Nullable GivenCurve curve,
    @Nullable Path labels)
    implements Job {
  /** A pitch curve, and the file that it was read from. */
  public record GivenCurve(Path file, KnownPitch pitch) {
    public static GivenCurve read(Path file) throws IOException {
      PitchCurve curve = PitchCurve.read(file);
      return new GivenCurve(file, KnownPitch.sample(curve::hzAt, curve.endSeconds()));
    }
  }

  @Override
  public List<String> suffixes() {
    return formats.stream().map(Format::suffix).toList();
  }

  @Override
  public boolean holdsWholeRecording() {
    return curve == null && analysis.methods().needsWholeFile();
  }

  @Override
  public List<Path> otherInputs() {
    return Stream.concat(Stream.ofNullable(curve).map(GivenCurve::file), Stream.ofNullable(labels))
        .toList();
  }

  @Override
  public String run(Task task) throws IOException {
    Analysis.Method method =
        curve == null ? task.method(analysis, labels) : analysis.methods().following(curve.pitch());
    try (ResultWriter results = new ResultWriter(task.folder(), analysis.notes())) {
      results.expect(formats, midi);
      try (AudioSource source = analysis.open(task.input())) {
        Engine.transcribe(source, method, analysis.notes(), results.listener());
        task.reportDamage(source);
      }
      String summary = results.save(task.name(), formats, midi).describe();
      if (results.missesCompas()) {
        task.observer()
            .warning(
                task.name()
                    + ": cannot tell where the compás falls, so some singing is written free. Give --beats or --first-beat");
      }
      return summary;
    }
  }
}
