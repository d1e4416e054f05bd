package org.cantaor.notation;

import java.util.List;
import java.util.Optional;
import org.cantaor.midi.TempoMap;
import org.cantaor.music.Metre;
import org.cantaor.music.Tonality;

/** Lays a score's bars on a MIDI file's ticks, with a tempo for each beat. */
final class MidiBars {
  /** A MIDI file's ticks in one of a score's. */
  static final int SCALE = TempoMap.TICKS_PER_QUARTER / Beat.QUARTER;

  private static final double FREE_BPM = 120;
  private static final Metre.Signature FREE_BAR = new Metre.Signature(4, 4);

  /** How much the tempo of a silence may differ from the song's, so that whole bars fill it. */
  private static final double LEAD_IN_STRETCH = 1.35;

  /** The last bar of a song ends at least this long before the next song. */
  private static final double BEFORE_NEXT_SECONDS = 0.3;

  final TempoMap map = new TempoMap(FREE_BPM);

  private final Score score;
  private final long[] origins;
  private Optional<Metre.Signature> inForce = Optional.empty();

  MidiBars(Score score) {
    this.score = score;
    List<Passage> passages = score.passages();
    origins = new long[passages.size()];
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
        origins[at] = leadIn(bars);
        follow(bars, origins[at], passage.end());
      }
      afterFree = bars == null;
    }
  }

  /** The file's tick for tick 0 of a passage that has a beat. */
  long origin(int passage) {
    return origins[passage];
  }

  /** Adds the signature of each key, on the bar line before its first note if there is one. */
  void addKeys(int transposition) {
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
  static void addKey(TempoMap map, long tick, Tonality key) {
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

  /** Fills the time before the first note with whole bars, after a short one if need be. */
  private long leadIn(Bars bars) {
    int entry = bars.start() - bars.start() % Beat.SIXTEENTH;
    int bar = 0;
    int intoBar = entry;
    for (; intoBar >= Beat.ticks(bars.grid().metre.bar(bar)); bar++) {
      intoBar -= Beat.ticks(bars.grid().metre.bar(bar));
    }
    Metre.Signature signature = bars.grid().metre.bar(bar);
    int barTicks = Beat.ticks(signature);
    double seconds = bars.clock().seconds(entry);
    double room = Math.max(0, seconds - map.endSeconds()) * bars.clock().bpm() / 60 * Beat.QUARTER;
    long lead = 0;
    for (int unit : new int[] {barTicks, Beat.QUARTER, Beat.EIGHTH, Beat.SIXTEENTH}) {
      lead = Math.max(0, intoBar % unit + Math.round((room - intoBar % unit) / unit) * unit);
      if (lead <= room * LEAD_IN_STRETCH && room <= lead * LEAD_IN_STRETCH) {
        break;
      }
    }
    int shortBar = Math.floorMod(lead - intoBar, barTicks);
    if (shortBar > 0) {
      int unit = shortBar % Beat.QUARTER == 0 ? 4 : shortBar % Beat.EIGHTH == 0 ? 8 : 16;
      signature(map.endTick(), new Metre.Signature(shortBar * unit / (4 * Beat.QUARTER), unit));
    }
    if (lead >= intoBar) {
      signature(map.endTick() + (long) SCALE * shortBar, signature);
    }
    long origin = map.endTick() + SCALE * (lead - entry);
    map.reach(origin + (long) SCALE * entry, seconds);
    return origin;
  }

  private void follow(Bars bars, long origin, int endNote) {
    int lastStart = bars.spans().get(bars.spans().size() - 1).start();
    int barLine = 0;
    for (int bar = 0; barLine < bars.end(); bar++) {
      Metre.Signature signature = bars.grid().metre.bar(bar);
      if (barLine > bars.start()) {
        signature(origin + (long) SCALE * barLine, signature);
      }
      for (Beat beat : Beat.of(signature)) {
        int tick = barLine + beat.start();
        if (tick <= lastStart) {
          map.reach(origin + (long) SCALE * tick, bars.clock().seconds(tick));
        }
      }
      barLine += Beat.ticks(signature);
    }
    double end = bars.clock().seconds(barLine);
    if (endNote < score.notes().size()) {
      end = Math.min(end, score.notes().get(endNote).onset() - BEFORE_NEXT_SECONDS);
    }
    map.reach(origin + (long) SCALE * barLine, end);
  }

  private void signature(long tick, Metre.Signature signature) {
    if (!inForce.equals(Optional.of(signature))) {
      map.timeSignature(tick, signature.count(), signature.unit());
      inForce = Optional.of(signature);
    }
  }
}
