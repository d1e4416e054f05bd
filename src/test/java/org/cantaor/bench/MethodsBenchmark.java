package org.cantaor.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;

/**
 * The speed of the published methods, from samples at the analysis rate to notes, in the CPU time
 * of one thread. Given a number of minutes, it runs {@code nmf} alone on so much and tells its
 * memory too.
 */
public final class MethodsBenchmark {
  private static final int ROUND_SECONDS = 30;
  private static final List<String> PAIRS =
      List.of(
          "melodia cante", "melodia dp", "yin dp", "twm dp", "sac dp", "yin baseline", "nmf dp");

  private MethodsBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0) {
      report("nmf dp", performance(60 * Integer.parseInt(arguments[0])));
      System.out.println(PeakMemory.describe());
      return;
    }
    float[] samples = performance(2 * ROUND_SECONDS);
    for (String pair : PAIRS) {
      report(pair, samples);
    }
  }

  private static void report(String pair, float[] samples) throws IOException {
    String[] names = pair.split(" ", -1);
    Methods methods = Methods.choose(names[0], names[1], TrackerSettings.DEFAULT);
    analyse(methods, performance(ROUND_SECONDS));
    long startNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    analyse(methods, samples);
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNanos;
    double seconds = (double) samples.length / FrameClock.SAMPLE_RATE_HZ;
    System.out.printf("%-14s %4.0f times real time%n", pair, seconds / (nanos / 1e9));
  }

  private static void analyse(Methods methods, float[] samples) throws IOException {
    Analysis analysis =
        new Analysis(
            methods.wholeFile(samples, null, share -> {}),
            NoteSettings.DEFAULT,
            new PerformanceListener() {});
    float[] hop = new float[FrameClock.HOP_SAMPLES];
    int hops = samples.length / hop.length;
    for (int index = 0; index < hops; index++) {
      System.arraycopy(samples, index * hop.length, hop, 0, hop.length);
      analysis.process(hop, FrameClock.seconds(index + 1));
    }
    analysis.finish(FrameClock.seconds(hops));
  }

  /** Five seconds of guitar and 25 of singing over it, round and round. */
  private static float[] performance(int seconds) {
    Singer singer = new Singer().rest(5).vibrato(30, 5.5);
    for (int note = 0; singer.seconds() < ROUND_SECONDS; note++) {
      singer.note(57 + note * 2 % 9, 0.3).rest(note % 6 == 5 ? 0.2 : 0);
    }
    float[] round =
        Signals.mix(
            singer.render(FrameClock.SAMPLE_RATE_HZ),
            Guitar.accompaniment(ROUND_SECONDS).render(FrameClock.SAMPLE_RATE_HZ));
    float[] samples = new float[seconds * FrameClock.SAMPLE_RATE_HZ];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = round[i % round.length];
    }
    return samples;
  }
}
