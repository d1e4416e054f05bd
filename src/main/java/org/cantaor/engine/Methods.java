package org.cantaor.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.music.Pitch;
import org.cantaor.music.PitchRange;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.Segmenter;
import org.cantaor.notes.baseline.BaselineSegmenter;
import org.cantaor.notes.cante.CanteSegmenter;
import org.cantaor.notes.dp.DpSegmenter;
import org.cantaor.notes.neural.NeuralSegmenter;
import org.cantaor.voice.FrameEstimator;
import org.cantaor.voice.KnownPitch;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.RawTracker;
import org.cantaor.voice.SoloTracker;
import org.cantaor.voice.Tracker;
import org.cantaor.voice.TrackerSettings;
import org.cantaor.voice.melodia.MelodiaTracker;
import org.cantaor.voice.neural.NeuralTracker;
import org.cantaor.voice.nmf.SeparatedPitch;
import org.cantaor.voice.nmf.Separation;
import org.cantaor.voice.sac.SpectrumAutocorrelation;
import org.cantaor.voice.twm.TwoWayMismatch;
import org.cantaor.voice.yin.YinEstimator;
import org.jspecify.annotations.Nullable;

/**
 * A tracker and a segmenter, chosen by name. Every refusal is an {@link IllegalArgumentException}
 * whose message is a line for the user.
 */
public final class Methods {
  /** The first is the default. */
  public static final List<String> TRACKERS =
      List.of("neural", "melodia", "yin", "twm", "sac", "nmf");

  public static final List<String> SEGMENTERS = List.of("neural", "cante", "dp", "baseline");

  private static final PitchRange CLASSIC_RANGE = new PitchRange(30, 2100);
  private static final PitchRange NEURAL_RANGE =
      new PitchRange(
          Pitch.toHz(NeuralTracker.LOWEST_PITCH - 0.51), Pitch.toHz(NeuralTracker.HIGHEST_PITCH));

  private record Solo(Analysis.Method stages) implements Analysis.Method {
    @Override
    public Analysis.Stages build(AudioHistory audio, PitchTrack track, NoteOutput output) {
      return stages.build(audio, track, output);
    }

    @Override
    public boolean solo() {
      return true;
    }
  }

  private final String tracker;
  private final String segmenter;
  private final TrackerSettings settings;
  private final boolean limitRange;

  private Methods(String tracker, String segmenter, TrackerSettings settings, boolean limitRange) {
    this.tracker = tracker;
    this.segmenter = segmenter;
    this.settings = settings;
    this.limitRange = limitRange;
  }

  /** A name that is null stands for the default, which for the segmenter follows the tracker. */
  public static Methods choose(
      @Nullable String tracker, @Nullable String segmenter, TrackerSettings settings) {
    String trackerName = tracker == null ? TRACKERS.get(0) : known("tracker", tracker, TRACKERS);
    String segmenterName =
        segmenter == null
            ? defaultSegmenter(trackerName)
            : known("segmenter", segmenter, SEGMENTERS);
    if (segmenterName.equals("neural") && !trackerName.equals("neural")) {
      throw needsTheNetwork("--tracker " + trackerName);
    }
    requireServed(trackerName, settings.range());
    return new Methods(trackerName, segmenterName, settings, true);
  }

  /** Lets {@code cante} keep notes far from the singer's median, which its paper drops or moves. */
  public Methods withoutRangeLimit() {
    return new Methods(tracker, segmenter, settings, false);
  }

  /** The same range and limits with other stages. Null stands for the default. */
  public Methods with(@Nullable String tracker, @Nullable String segmenter, boolean solo) {
    Methods other =
        choose(
            tracker,
            segmenter,
            new TrackerSettings(settings.range(), solo, settings.voicingTolerance()));
    return limitRange ? other : other.withoutRangeLimit();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Methods methods && parts().equals(methods.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(tracker, segmenter, settings, limitRange);
  }

  public boolean solo() {
    return settings.solo();
  }

  public String tracker() {
    return tracker;
  }

  public String segmenter() {
    return segmenter;
  }

  /** If so, {@link #live} refuses, and {@link #wholeFile} is the way. */
  public boolean needsWholeFile() {
    return tracker.equals("nmf");
  }

  /** The stages for audio that is heard as it comes. */
  public Analysis.Method live() {
    if (needsWholeFile()) {
      throw new IllegalArgumentException(
          "--tracker nmf needs the whole file, to learn the accompaniment from where nobody sings,"
              + " so it cannot run live. Use transcribe without --format live, or another tracker");
    }
    if (segmenter.equals("neural")) {
      return soloIfSaid(
          (audio, track, output) -> {
            NeuralTracker network = new NeuralTracker(audio, track, settings);
            return new Analysis.Stages(network, new NeuralSegmenter(network, track, output));
          });
    }
    return soloIfSaid(Analysis.Method.of(this::buildTracker, this::buildSegmenter));
  }

  /** The stages that take the pitch from a curve instead of tracking it. */
  public Analysis.Method following(KnownPitch curve) {
    if (segmenter.equals("neural")) {
      throw needsTheNetwork("a given pitch curve");
    }
    return soloIfSaid(Analysis.Method.of(curve::tracker, this::buildSegmenter));
  }

  /**
   * Tracks a whole recording now, and gives the stages for hearing it again.
   *
   * @param samples mono, at the analysis rate
   * @param labels Audacity labels that mark where the voice is or is not, or null to find that out
   * @param progress told the share done, from 0 to 1
   */
  public Analysis.Method wholeFile(float[] samples, @Nullable Path labels, DoubleConsumer progress)
      throws IOException {
    if (!needsWholeFile()) {
      return live();
    }
    Separation separation = new Separation(samples, labels, classic(), progress);
    return following(SeparatedPitch.track(samples, separation, classic().range()));
  }

  /** A line for the user, if the range reaches below what the tracker can hear. */
  public Optional<String> warning() {
    return tracker.equals("neural") && settings.range().lowHz() < NEURAL_RANGE.lowHz()
        ? Optional.of(
            "the range is cut at F#1 (45 Hz), below which the neural tracker hears nothing")
        : Optional.empty();
  }

  private Analysis.Method soloIfSaid(Analysis.Method stages) {
    return settings.solo() ? new Solo(stages) : stages;
  }

  /** The papers' trackers make more octave errors in a wider range, so theirs is narrower. */
  private TrackerSettings classic() {
    return settings.range().equals(PitchRange.ANY_SINGER)
        ? new TrackerSettings(PitchRange.USUAL_SINGER, settings.solo(), settings.voicingTolerance())
        : settings;
  }

  private static void requireServed(String tracker, PitchRange range) {
    boolean served =
        tracker.equals("neural")
            ? range.lowHz() >= CLASSIC_RANGE.lowHz()
                && range.highHz() > PitchRange.ANY_SINGER.lowHz()
                && range.highHz() <= NEURAL_RANGE.highHz()
            : range.lowHz() >= CLASSIC_RANGE.lowHz() && range.highHz() <= CLASSIC_RANGE.highHz();
    if (!served && !range.equals(PitchRange.ANY_SINGER)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the range must lie %s for the %s tracker, not %.0f to %.0f Hz",
              tracker.equals("neural")
                  ? "between G1 and F7 (49 and 2794 Hz)"
                  : "between 30 and 2100 Hz",
              tracker,
              range.lowHz(),
              range.highHz()));
    }
  }

  private Tracker buildTracker(AudioHistory audio, PitchTrack track) {
    return switch (tracker) {
      case "neural" -> new NeuralTracker(audio, track, settings);
      case "melodia" -> new MelodiaTracker(audio, track, classic());
      case "yin" -> soloTracker(audio, track, new YinEstimator(classic().range()));
      case "twm" -> soloTracker(audio, track, new TwoWayMismatch(classic().range()));
      case "sac" -> soloTracker(audio, track, new SpectrumAutocorrelation(classic().range()));
      default -> throw new IllegalStateException(tracker);
    };
  }

  /** The baseline is by definition without post-processing. */
  private Tracker soloTracker(AudioHistory audio, PitchTrack track, FrameEstimator estimator) {
    return segmenter.equals("baseline")
        ? new RawTracker(audio, track, estimator)
        : new SoloTracker(audio, track, estimator);
  }

  private Segmenter buildSegmenter(AudioHistory audio, PitchTrack track, NoteOutput output) {
    return switch (segmenter) {
      case "cante" -> new CanteSegmenter(audio, track, output, limitRange);
      case "dp" -> new DpSegmenter(track, output);
      case "baseline" -> new BaselineSegmenter(track, output);
      default -> throw new IllegalStateException(segmenter);
    };
  }

  /** The one that the tracker's own paper uses. */
  private static String defaultSegmenter(String tracker) {
    return switch (tracker) {
      case "neural" -> "neural";
      case "melodia" -> "cante";
      default -> "dp";
    };
  }

  private static IllegalArgumentException needsTheNetwork(String source) {
    return new IllegalArgumentException(
        "--segmenter neural reads the onsets that the neural tracker hears, which %s does not give. Choose dp or cante"
            .formatted(source));
  }

  private static String known(String kind, String name, List<String> names) {
    return names.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no %s \"%s\". Choose from: %s"
                        .formatted(kind, name, String.join(", ", names))));
  }
}
