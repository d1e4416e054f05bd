package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.sound.midi.ShortMessage;
import org.cantaor.jack.NoteTiming;
import org.cantaor.midi.MidiClock;
import org.cantaor.music.BarPosition;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;

/** A DAW that sends MIDI clock, and a singer who is dead on its beats. */
final class Daw implements MidiClock.Listener {
  final List<Note> notes = new ArrayList<>();

  /** Where in the project each note was sung, in a file's ticks. */
  final List<Long> ticks = new ArrayList<>();

  private final List<GivenBeats.Mark> marks = new ArrayList<>();
  private final MidiClock clock = new MidiClock(this);
  private final Random random = new Random(3);
  private final Metre metre;
  private final double jitterSeconds;
  private final double drift;
  private double seconds = 3.217;
  private long clocks;

  /** {@code drift} is how much faster our sound card runs. */
  Daw(String metre, double jitterSeconds, double drift) {
    this.metre = Metre.parse(metre);
    this.jitterSeconds = jitterSeconds;
    this.drift = drift;
  }

  Daw start() {
    clocks = 0;
    return send(ShortMessage.START);
  }

  Daw continueFrom(int quarter) {
    clocks = 24L * quarter;
    send(ShortMessage.SONG_POSITION_POINTER | (4 * quarter & 127) << 8 | (4 * quarter >> 7) << 16);
    return send(ShortMessage.CONTINUE);
  }

  Daw stop() {
    return send(ShortMessage.STOP);
  }

  Daw pause(double length) {
    seconds += length;
    return this;
  }

  /** A note on each beat, whether the DAW runs or not. */
  Daw sing(double bpm) {
    notes.add(new Note(seconds, seconds + 50 / bpm, 60 + notes.size() % 5, 60, 80));
    ticks.add(40 * clocks);
    return this;
  }

  Daw play(int quarters, double bpm) {
    for (long end = clocks + 24L * quarters; clocks < end; clocks++) {
      if (clocks % 24 == 0) {
        sing(bpm);
      }
      send(ShortMessage.TIMING_CLOCK);
      seconds += 60 / bpm / 24 * (1 + drift);
    }
    return this;
  }

  Score score(ScoreSettings settings) {
    return Score.of(
        notes, List.of(), GuitarPart.NONE, settings.withBeats(new GivenBeats(marks, List.of())));
  }

  private Daw send(int message) {
    double heard = seconds + jitterSeconds * random.nextDouble(-1, 1);
    clock.heard(message, Math.round(1e9 * heard), NoteTiming.UNKNOWN);
    return this;
  }

  @Override
  public void stands(double quarters, double bpm, boolean begins, long nanos, long jackFrame) {
    BarPosition at = new BarPosition();
    at.moveTo(quarters, metre);
    Metre.Signature signature = new Metre.Signature(at.count, at.unit);
    marks.add(new GivenBeats.Mark(nanos * 1e-9, at.bar, at.quarters, signature, bpm, begins, true));
  }

  @Override
  public void stops() {}

  @Override
  public void lacksStart() {}
}
