package org.cantaor.notes.neural;

import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.voice.neural.Overheard;

/** Spotless sounds such as people try a rig with. Every performance of practice.py is in a room. */
final class Drills {
  private static final int COUNT = 315;

  private final Random random;

  private Drills(int seed) {
    random = new Random(new Random(seed).nextLong());
  }

  static List<Practice> all() {
    return IntStream.range(0, COUNT).parallel().mapToObj(i -> new Drills(i).make(i % 7)).toList();
  }

  private Practice make(int kind) {
    return switch (kind) {
      case 0, 1 -> scale(kind == 0);
      case 2 -> wideVibrato();
      case 3 -> slide();
      case 4 -> levelTone();
      case 5 -> withGuitar();
      default -> pluck();
    };
  }

  private Practice scale(boolean detached) {
    Singer singer = new Singer().rest(0.3).vibrato(random.nextDouble(35), random.nextDouble(5, 7));
    int key = random.nextInt(36, 82);
    double seconds = random.nextDouble(0.15, 0.5);
    for (int note = 0; note < 7; note++) {
      singer.note(key, seconds).rest(detached ? 0.15 : 0);
      key += (random.nextBoolean() ? 1 : -1) * random.nextInt(1, 4);
    }
    double cents = 42 * Math.sin(random.nextDouble(2 * Math.PI)); // Most often at the ends.
    return of(singer.rest(0.3).detunedCents(cents));
  }

  private Practice wideVibrato() {
    Singer singer =
        new Singer().rest(random.nextDouble(0.2, 0.6)).note(random.nextInt(48, 76), 2.5);
    return of(singer.vibrato(random.nextDouble(60, 160), random.nextDouble(5, 7)));
  }

  private Practice slide() {
    int from = random.nextInt(50, 68);
    int to = from + (random.nextBoolean() ? 1 : -1) * random.nextInt(4, 10);
    double half = random.nextDouble(0.15, 0.25);
    double depth = random.nextDouble(0.25);
    double radians = random.nextDouble(30, 42);
    return of(
        Sounds.sung(
            2,
            t ->
                from
                    + (to - from) * Sounds.ramp(t, 1 - half, 1 + half)
                    + depth * Math.sin(radians * t)),
        List.of(new Note(0.2, 1, from, from, 84), new Note(1, 2, to, to, 84)));
  }

  private Practice levelTone() {
    int key = random.nextBoolean() ? random.nextInt(31, 34) : random.nextInt(36, 70);
    boolean buzzes = random.nextBoolean();
    double pitch = key + random.nextDouble(-0.05, 0.05);
    return of(
        Sounds.played(2, t -> pitch, c -> buzzes ? Sounds.buzz(c) : Math.sin(2 * Math.PI * c)),
        List.of(new Note(0.2, 2, key, pitch, 84)));
  }

  private Practice withGuitar() {
    Singer singer =
        new Singer().rest(random.nextDouble(1.5, 4)).vibrato(random.nextDouble(15, 40), 6);
    int key = random.nextInt(57, 70);
    singer
        .note(key, 0.6)
        .note(key + random.nextInt(1, 3), 0.4)
        .note(key, random.nextDouble(0.4, 1));
    float[] guitar = Guitar.accompaniment((int) singer.seconds() + 2).render(SAMPLE_RATE_HZ);
    return of(Signals.mix(singer.render(SAMPLE_RATE_HZ), guitar), singer.notes());
  }

  private Practice pluck() {
    Guitar guitar = new Guitar(1.2).pluck(random.nextDouble(0.1, 0.4), random.nextInt(40, 70));
    return of(guitar.render(SAMPLE_RATE_HZ), List.of());
  }

  private static Practice of(Singer singer) {
    return of(singer.render(SAMPLE_RATE_HZ), singer.notes());
  }

  private static Practice of(float[] samples, List<Note> notes) {
    return new Practice("drills", notes, Overheard.in(samples));
  }
}
