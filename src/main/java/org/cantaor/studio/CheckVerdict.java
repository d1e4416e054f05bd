package org.cantaor.studio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cantaor.music.NoteNames;
import org.cantaor.music.Pitch;
import org.cantaor.studio.SoundCheck.Heard;
import org.cantaor.text.Message;

/** What a sound check sets, and what it tells the user. */
final class CheckVerdict {
  /** A line for the user. {@code status} is OK, WARNING or FAILED. */
  record Line(String status, Message text) {}

  private static final int LEAST_VOICED_FRAMES = 40;

  /** A range that is too narrow loses notes, and one that is too wide costs little. */
  private static final int SEMITONES_BELOW = 4;

  private static final int SEMITONES_ABOVE = 5;
  private static final int LEAST_SUNG_SEMITONES = 5;
  private static final int LOWEST_KEY = 31;
  private static final int HIGHEST_KEY = 95;

  /** A channel further below the loudest holds crosstalk. */
  private static final double CROSSTALK_DB = 15;

  /** A guitar further below the voice does no harm, so the louder channel is then the better. */
  private static final double ENOUGH_CLEARANCE_DB = 30;

  private static final double LOW_PEAK_DB = -30;
  private static final double LEAST_VOICE_OVER_NOISE_DB = 15;
  private static final double LEAST_GUITAR_OVER_NOISE_DB = 10;
  private static final int CLIPPED_SAMPLES = 10;

  private final Map<String, String> changes = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final Heard quiet;
  private final Heard guitar;
  private final Heard low;
  private final Heard high;
  private final int channelCount;

  CheckVerdict(SoundCheck check, List<Integer> channels) {
    quiet = check.quiet;
    guitar = check.guitar;
    low = check.low;
    high = check.high;
    channelCount = check.channels;
    int channel = voiceChannel();
    if (low.pitches().length + high.pitches().length < LEAST_VOICED_FRAMES) {
      say("FAILED", "studio.check.no-voice");
      return;
    }
    if (channelCount > 1) {
      changes.put("channels", channels.get(channel).toString());
      say("OK", "studio.check.channel", channels.get(channel));
    }
    judgeRange();
    judgeTuning(check.guitarCents());
    judgeLevel(channel);
  }

  /** Settings by the flags' names. */
  Map<String, String> changes() {
    return changes;
  }

  List<Line> lines() {
    return lines;
  }

  private int voiceChannel() {
    double loudestDb = IntStream.range(0, channelCount).mapToDouble(this::voiceDb).max().orElse(0);
    return IntStream.range(0, channelCount)
        .filter(channel -> voiceDb(channel) >= loudestDb - CROSSTALK_DB)
        .boxed()
        .max(Comparator.comparingDouble(this::merit))
        .orElse(0);
  }

  /** Crosstalk stands as clear of the noise as its source can, so loudness counts for a half. */
  private double merit(int channel) {
    double rest = Math.max(guitar.levelDb(channel), quiet.levelDb(channel));
    return Math.min(ENOUGH_CLEARANCE_DB, voiceDb(channel) - rest) + voiceDb(channel) / 2;
  }

  private double voiceDb(int channel) {
    return Math.max(low.levelDb(channel), high.levelDb(channel));
  }

  private void judgeRange() {
    if (Math.min(low.pitches().length, high.pitches().length) < LEAST_VOICED_FRAMES
        || key(high, 0.9) - key(low, 0.1) < LEAST_SUNG_SEMITONES) {
      say("WARNING", "studio.check.no-range");
      return;
    }
    int lowest = key(low, 0.1);
    int highest = key(high, 0.9);
    String from = NoteNames.ofKey(Math.max(LOWEST_KEY, lowest - SEMITONES_BELOW));
    String to = NoteNames.ofKey(Math.min(HIGHEST_KEY, highest + SEMITONES_ABOVE));
    changes.put("range", from + "-" + to);
    say("OK", "studio.check.range", NoteNames.ofKey(lowest), NoteNames.ofKey(highest), from, to);
  }

  private void judgeTuning(OptionalDouble cents) {
    boolean played =
        IntStream.range(0, channelCount)
            .anyMatch(at -> guitar.levelDb(at) - quiet.levelDb(at) >= LEAST_GUITAR_OVER_NOISE_DB);
    if (played && cents.isPresent()) {
      double hz = Pitch.toHz(Pitch.A4_KEY + cents.getAsDouble() / 100);
      String rounded = String.format(Locale.ROOT, "%.0f", hz);
      changes.put("tuning", rounded);
      say("OK", "studio.check.tuning", rounded);
    } else {
      say("OK", "studio.check.no-guitar");
    }
  }

  private void judgeLevel(int channel) {
    double peakDb = Math.max(low.peaks[channel].db(), high.peaks[channel].db());
    long clipped = Stream.of(guitar, low, high).mapToLong(it -> it.peaks[channel].clipped()).sum();
    if (clipped >= CLIPPED_SAMPLES) {
      say("WARNING", "studio.check.clips");
    } else if (peakDb < LOW_PEAK_DB) {
      say("WARNING", "studio.check.too-low");
    } else {
      say("OK", "studio.check.good-level");
    }
    if (voiceDb(channel) - quiet.levelDb(channel) < LEAST_VOICE_OVER_NOISE_DB) {
      say("WARNING", "studio.check.noisy");
    } else if (guitar.levelDb(channel) > voiceDb(channel)) {
      say("WARNING", "studio.check.loud-guitar");
    }
  }

  private static int key(Heard heard, double quantile) {
    double[] sorted = heard.pitches();
    return (int) Math.round(sorted[(int) (quantile * sorted.length)]);
  }

  private void say(String status, String key, Object... blanks) {
    lines.add(new Line(status, Message.of(key, blanks)));
  }
}
