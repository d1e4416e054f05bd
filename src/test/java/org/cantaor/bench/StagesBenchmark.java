package org.cantaor.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.cantaor.audio.FrontEnd;
import org.cantaor.audio.SampleFormat;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Wavs;
import org.cantaor.guitar.GuitarAnalysis;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.Tracker;
import org.cantaor.voice.TrackerSettings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** JMH: what each hot stage takes for 10 ms of singing, so that 100 µs is 1 % of a core. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class StagesBenchmark {
  private static final int SECONDS = 25;
  private static final int HOPS = SECONDS * FrameClock.FRAMES_PER_SECOND;
  private static final PerformanceListener NOBODY = new PerformanceListener() {};

  public static void main(String[] arguments) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.include(StagesBenchmark.class.getName()).addProfiler(GCProfiler.class);
    for (RunResult run :
        new Runner(options.verbosity(VerboseMode.SILENT).shouldFailOnError(true).build()).run()) {
      String method =
          run.getParams().getParamsKeys().stream()
              .map(run.getParams()::getParam)
              .findFirst()
              .orElse("");
      System.out.printf(
          "%-12s %-16s %7.1f µs for 10 ms, %.1f bytes allocated%n",
          run.getPrimaryResult().getLabel(),
          method,
          run.getPrimaryResult().getScore(),
          run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
  }

  /** Singing in blocks of 10 ms, round and round. */
  private static final class Blocks {
    private final float[][] blocks = new float[HOPS][];
    private long count;

    Blocks(float[] samples) {
      int length = samples.length / HOPS;
      Arrays.setAll(blocks, hop -> Arrays.copyOfRange(samples, hop * length, (hop + 1) * length));
    }

    static Blocks forAnalysis() throws IOException {
      return new Blocks(Singing.of(SECONDS, FrameClock.SAMPLE_RATE_HZ).samples());
    }

    float[] next() {
      return blocks[(int) (count++ % HOPS)];
    }
  }

  /** Channel choice, DC removal and resampling of 48 kHz stereo. */
  @State(Scope.Thread)
  public static class Input {
    private final FrontEnd frontEnd =
        new FrontEnd(new SampleFormat(48_000, 2), (hop, seconds) -> {});
    private Blocks blocks;

    @Setup
    public void load() throws IOException {
      float[] samples = Singing.of(SECONDS, 48_000).samples();
      blocks = new Blocks(Wavs.interleave(samples, samples));
    }
  }

  /** A tracker alone. */
  @State(Scope.Thread)
  public static class Tracking {
    @Param({"default", "melodia"})
    public String name;

    private final AudioHistory audio = new AudioHistory();
    private Tracker tracker;
    private Blocks hops;

    @Setup
    public void load() throws IOException {
      PitchTrack track = new PitchTrack();
      NoteOutput output = new NoteOutput(track, NoteSettings.DEFAULT, NOBODY);
      tracker = method(name).build(audio, track, output).tracker();
      hops = Blocks.forAnalysis();
    }
  }

  /** Tracker, level meter and segmenter. */
  @State(Scope.Thread)
  public static class Analysing {
    @Param({"default", "melodia+cante", "melodia+dp"})
    public String name;

    private Analysis analysis;
    private Blocks hops;

    @Setup
    public void load() throws IOException {
      analysis = new Analysis(method(name), NoteSettings.DEFAULT, NOBODY);
      hops = Blocks.forAnalysis();
    }
  }

  /** Strokes and chords. */
  @State(Scope.Thread)
  public static class Strumming {
    private final AudioHistory audio = new AudioHistory();
    private final GuitarAnalysis guitar = new GuitarAnalysis(audio, NOBODY);
    private Blocks hops;

    @Setup
    public void load() throws IOException {
      hops = Blocks.forAnalysis();
    }
  }

  @Benchmark
  public void guitar(Strumming state) {
    state.audio.append(state.hops.next());
    state.guitar.advance(FrameClock.seconds(state.hops.count));
  }

  @Benchmark
  public void frontEnd(Input state) {
    state.frontEnd.write(state.blocks.next(), 480);
  }

  @Benchmark
  public void tracker(Tracking state) {
    state.audio.append(state.hops.next());
    state.tracker.advance();
  }

  @Benchmark
  public void analysis(Analysing state) {
    state.analysis.process(state.hops.next(), FrameClock.seconds(state.hops.count));
  }

  private static Analysis.Method method(String names) {
    String[] parts = names.split("\\+");
    String tracker = names.equals("default") ? null : parts[0];
    return Methods.choose(tracker, parts.length > 1 ? parts[1] : null, TrackerSettings.DEFAULT)
        .live();
  }
}
