package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.midi.TempoMap;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.Tonality;

/**
 * Lays a score's bars on a MIDI file's ticks, with one tempo for a steady song, or else one a beat.
 */
final class MidiBars {
  /** A MIDI file's ticks in one of a score's. */
  static final int SCALE = TempoMap.TICKS_PER_QUARTER / Beat.QUARTER;

  private static final double FREE_BPM = 120;
  private static final Metre.Signature FREE_BAR = new Metre.Signature(4, 4);

  /**
   * A song is steady if hardly a beat is further than this from one tempo, and most are far nearer.
   */
  private static final double STEADY_SECONDS = 0.06;

  /**
   * A singer is further than this from any beat, so the first may move so far to keep the tempo.
   */
  private static final double SLACK_SECONDS = 0.03;

  private static final double GIVEN_SLACK_SECONDS = 0.002;

  /** The last bar of a song ends at least this long before the next song. */
  private static final double BEFORE_NEXT_SECONDS = 0.3;

  final TempoMap map;

  private final Score score;
  private final long[] origins;
  private long gridOrigin;
  private Optional<Metre.Signature> inForce = Optional.empty();

  private MidiBars(Score score, TempoMap map) {
    this.score = score;
    this.map = map;
    origins = new long[score.passages().size()];
  }

  /** Those of the DAW whose clock ran, or else the singer's. */
  static MidiBars following(Score score) {
    Optional<TempoMap> ofDaw = DawBars.of(score.notes(), score.settings());
    MidiBars laid = new MidiBars(score, ofDaw.orElseGet(() -> new TempoMap(FREE_BPM)));
    if (ofDaw.isPresent()) {
      laid.findOrigins();
    } else {
      laid.followSinger();
    }
    return laid;
  }

  /** Those of a DAW project, which begin with the recording, or else at the first beat. */
  static MidiBars steady(Score score, double bpm) {
    MidiBars laid = new MidiBars(score, new TempoMap(bpm));
    Optional<Metre> metre = score.settings().metre().or(() -> score.main().flatMap(Section::metre));
    Metre.Signature first = metre.map(it -> it.bar(0)).orElse(FREE_BAR);
    if (score.settings().firstDownbeat().isPresent()) {
      double seconds = score.settings().firstDownbeat().getAsDouble();
      laid.gridOrigin = laid.leadIn(first, 0, seconds, bpm, GIVEN_SLACK_SECONDS, false);
      laid.map.carryOn(bpm);
    }
    if (metre.isPresent()) {
      List<Note> notes = score.notes();
      double last = notes.isEmpty() ? 0 : laid.map.tick(notes.get(notes.size() - 1).offset());
      long tick = laid.gridOrigin;
      for (int bar = 0; bar == 0 || tick <= last; bar++) {
        laid.signature(tick, metre.get().bar(bar));
        tick += (long) SCALE * Beat.ticks(metre.get().bar(bar));
      }
    }
    return laid;
  }

  /** A bar line of the file. */
  long gridOrigin() {
    return gridOrigin;
  }

  private void findOrigins() {
    for (int at = 0; at < origins.length; at++) {
      Passage passage = score.passages().get(at);
      Bars bars = passage.bars();
      if (bars != null) {
        double onset = score.notes().get(passage.end() - 1).onset();
        double origin = map.tick(onset) / SCALE - bars.clock().tick(onset);
        origins[at] = SCALE * Beat.SIXTEENTH * Math.round(origin / Beat.SIXTEENTH);
      }
    }
  }

  private void followSinger() {
    List<Passage> passages = score.passages();
    boolean afterFree = false;
    for (int at = 0; at < passages.size(); at++) {
      Passage passage = passages.get(at);
      Bars bars = passage.bars();
      if (bars == null) {
        signature(map.endTick(), FREE_BAR);
        map.carryOn(FREE_BPM);
      } else {
        if (afterFree) {
          passFreeBars(score.notes().get(passage.first() - 1).offset());
        }
        origins[at] = follow(bars, passage.end());
      }
      afterFree = bars == null;
    }
  }

  /** The file's tick for tick 0 of a passage that has a beat. */
  long origin(int passage) {
    return origins[passage];
  }

  /**
   * Adds the main key's signature, or each key's, on the bar line before its first note if there is
   * one.
   */
  void addKeys(int transposition, boolean each) {
    if (!each) {
      score
          .main()
          .flatMap(Section::tonality)
          .ifPresent(it -> addKey(map, 0, it.transposed(transposition)));
      return;
    }
    Optional<Tonality> key = Optional.empty();
    int at = 0;
    for (Section section : score.sections()) {
      while (score.passages().get(at).end() <= section.firstNote()) {
        at++;
      }
      if (section.tonality().isPresent() && !section.tonality().equals(key)) {
        long tick = key.isEmpty() ? 0 : barLineBefore(section, at);
        addKey(map, tick, section.tonality().get().transposed(transposition));
        key = section.tonality();
      }
    }
  }

  /** MIDI knows only major and minor, so another mode has the major key of its signature. */
  private static void addKey(TempoMap map, long tick, Tonality key) {
    map.keySignature(tick, key.fifths(), key.churchMode().equals("minor"));
  }

  private long barLineBefore(Section section, int at) {
    Passage passage = score.passages().get(at);
    Bars bars = passage.bars();
    if (bars == null) {
      return (long) map.tick(section.seconds());
    }
    int start = bars.spans().get(section.firstNote() - passage.first()).start();
    return Math.max(0, origins[at] + (long) SCALE * (start - start % bars.grid().cycleTicks));
  }

  private void passFreeBars(double untilSeconds) {
    long bar = (long) SCALE * Beat.ticks(FREE_BAR);
    long sung = Math.max(0, Math.round(map.tick(untilSeconds)) - map.endTick());
    long tick = map.endTick() + sung / bar * bar;
    map.reach(tick, map.seconds(tick));
  }

  /**
   * Gives the file's tick at which the song enters, at that time or within the slack of it.
   *
   * @param oneTempo whether a short bar is better than a tempo for the silence
   */
  private long leadIn(
      Metre.Signature signature,
      int intoBar,
      double seconds,
      double bpm,
      double slack,
      boolean oneTempo) {
    int barTicks = Beat.ticks(signature);
    double perSecond = bpm / 60 * Beat.QUARTER;
    double room = Math.max(0, seconds - map.endSeconds()) * perSecond;
    OptionalLong inTempo = LeadIn.inTempo(room, intoBar, barTicks, slack * perSecond);
    long lead = inTempo.orElse(LeadIn.stretched(room, intoBar, barTicks));
    int shortBar = Math.floorMod(lead - intoBar, barTicks);
    if (shortBar > 0) {
      int unit = shortBar % Beat.QUARTER == 0 ? 4 : shortBar % Beat.EIGHTH == 0 ? 8 : 16;
      signature(map.endTick(), new Metre.Signature(shortBar * unit / (4 * Beat.QUARTER), unit));
    }
    if (lead >= intoBar) {
      signature(map.endTick() + (long) SCALE * shortBar, signature);
    }
    long entry = map.endTick() + SCALE * lead;
    if (inTempo.isEmpty()) {
      map.reach(entry, seconds);
    } else if (!oneTempo) {
      map.reach(entry, map.endSeconds() + lead / perSecond);
    }
    return entry;
  }

  /** Gives the file's tick for the passage's tick 0. */
  private long follow(Bars bars, int endNote) {
    int entry = bars.start() - bars.start() % Beat.SIXTEENTH;
    int lastStart = bars.spans().get(bars.spans().size() - 1).start();
    NavigableMap<Integer, Metre.Signature> barLines = new TreeMap<>();
    List<Integer> beats = new ArrayList<>(List.of(entry));
    int end = 0;
    for (int bar = 0; end < bars.end(); bar++) {
      Metre.Signature signature = bars.grid().metre.bar(bar);
      barLines.put(end, signature);
      for (Beat beat : Beat.of(signature)) {
        if (end + beat.start() > entry && end + beat.start() <= lastStart) {
          beats.add(end + beat.start());
        }
      }
      end += Beat.ticks(signature);
    }
    Optional<TempoLine> steady = steady(bars.clock(), beats);
    IntToDoubleFunction time =
        tick ->
            steady
                .map(it -> it.secondsAt((double) tick / Beat.QUARTER))
                .orElse(bars.clock().seconds(tick));
    int firstBar = Objects.requireNonNull(barLines.floorKey(entry));
    long origin =
        leadIn(
                Objects.requireNonNull(barLines.get(firstBar)),
                entry - firstBar,
                time.applyAsDouble(entry),
                steady.map(TempoLine::bpm).orElse(bars.clock().bpm()),
                steady.isEmpty() ? -1 : bars.clock().isGiven ? GIVEN_SLACK_SECONDS : SLACK_SECONDS,
                true)
            - (long) SCALE * entry;
    barLines
        .tailMap(bars.start(), false)
        .forEach((tick, it) -> signature(origin + (long) SCALE * tick, it));
    double latest =
        endNote < score.notes().size()
            ? score.notes().get(endNote).onset() - BEFORE_NEXT_SECONDS
            : Double.POSITIVE_INFINITY;
    if (steady.isEmpty() || time.applyAsDouble(end) > latest) {
      beats
          .subList(steady.isEmpty() ? 0 : beats.size() - 1, beats.size())
          .forEach(tick -> map.reach(origin + (long) SCALE * tick, time.applyAsDouble(tick)));
    }
    map.reach(origin + (long) SCALE * end, Math.min(latest, time.applyAsDouble(end)));
    return origin;
  }

  private static Optional<TempoLine> steady(BeatClock clock, List<Integer> beats) {
    if (beats.size() < 2) {
      return Optional.empty();
    }
    double[] quarters = beats.stream().mapToDouble(tick -> (double) tick / Beat.QUARTER).toArray();
    double[] seconds = beats.stream().mapToDouble(clock::seconds).toArray();
    TempoLine line = TempoLine.through(quarters, seconds);
    double[] offs = new double[quarters.length];
    Arrays.setAll(offs, at -> Math.abs(seconds[at] - line.secondsAt(quarters[at])));
    boolean isSteady =
        StatUtils.percentile(offs, 95) <= STEADY_SECONDS
            && StatUtils.mean(offs) <= STEADY_SECONDS / 2.5;
    return isSteady ? Optional.of(line) : Optional.empty();
  }

  private void signature(long tick, Metre.Signature signature) {
    if (!inForce.equals(Optional.of(signature))) {
      map.timeSignature(tick, signature.count(), signature.unit());
      inForce = Optional.of(signature);
    }
  }
}
