package org.cantaor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cantaor.batch.AnalysisSettings;
import org.cantaor.batch.TranscribeJob;
import org.cantaor.midi.MidiSettings;
import org.cantaor.settings.Setting.Scope;
import org.cantaor.settings.Values;
import org.cantaor.take.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "transcribe",
    description = "Write the sung notes of recordings, as fast as the machine goes.",
    footer = {
      "%nExamples:",
      "  cantaor transcribe solea.mp3",
      "  cantaor transcribe rehearsals/ --out-dir notes --skip-done",
      "  cantaor transcribe solea.wav --format mid,f0 --tempo 90 --bend mpe",
      "  cantaor transcribe -- -name-with-a-dash.wav"
    })
@SettingFlags.Of({Scope.NOTES, Scope.EXPRESSION})
final class TranscribeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private BatchOptions batch;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      defaultValue = "mid,notes",
      description = "What to write: ${COMPLETION-CANDIDATES}. Default: mid,notes.")
  private List<Format> formats;

  @Option(
      names = "--f0",
      paramLabel = "FILE",
      description = "Take the pitch from this curve (time, Hz) instead of tracking it.")
  private @Nullable Path curve;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "For nmf: Audacity labels that mark where the voice is, or is not.")
  private @Nullable Path labels;

  @Mixin private ScoreFiles files;
  @Mixin ProfileOption profile;

  @Override
  public Integer call() throws IOException {
    Values values = SettingFlags.read(command);
    MidiSettings midi = files.addTo(values.midi());
    List<Format> distinct = formats.stream().distinct().toList();
    if (curve == null && values.methods(null).needsWholeFile()) {
      if (distinct.contains(Format.LIVE)) {
        values.liveMethods(); // Refuses, and says why.
      }
    } else if (labels != null) {
      throw new ParameterException(command.commandLine(), "--labels is for --tracker nmf");
    }
    batch.requireOneRecording("--f0", curve);
    batch.requireOneRecording("--labels", labels);
    batch.requireOneRecording("--lyrics", files.lyrics);
    batch.requireOneRecording("--beats", files.beats);
    TranscribeJob.GivenCurve given = curve == null ? null : TranscribeJob.GivenCurve.read(curve);
    AnalysisSettings analysis = SettingFlags.analysis(values, given == null ? null : "dp");
    if (given != null) {
      analysis.methods().following(given.pitch()); // Refuses a segmenter that needs the network.
    }
    return batch.run(new TranscribeJob(analysis, distinct, midi, given, labels));
  }
}
