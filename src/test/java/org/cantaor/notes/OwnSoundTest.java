package org.cantaor.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cantaor.dsp.FrameClock.HOP_SAMPLES;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;

import java.util.Arrays;
import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.music.Pitch;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The microphone hears the synth that plays the live notes. */
class OwnSoundTest {
  private static final Singer PHRASE = Singer.legato(0.7, 60, 62, 64.15).vibrato(30, 5.5);
  private static final double SUNG_UNTIL = 2.4;

  /** A sawtooth that plays whichever live note sounds. */
  private static final class Synth {
    private final double gain;
    private final double vibratoSemitones;
    private double cycles;
    private double envelope;
    private int key;

    Synth(double gain, double vibratoSemitones) {
      this.gain = gain;
      this.vibratoSemitones = vibratoSemitones;
    }

    float next(Heard heard, double seconds) {
      Note last = heard.live.isEmpty() ? null : heard.live.get(heard.live.size() - 1);
      boolean sounds = last != null && Double.isNaN(last.offset());
      key = sounds ? last.key() : key;
      envelope += ((sounds ? gain : 0) - envelope) / (sounds ? 200 : 800);
      cycles += Pitch.toHz(key + vibratoSemitones * Math.sin(33 * seconds)) / SAMPLE_RATE_HZ;
      double sum = 0;
      for (int harmonic = 1; harmonic <= 10; harmonic++) {
        sum += Math.sin(2 * Math.PI * harmonic * cycles) / harmonic;
      }
      return (float) (envelope * sum);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "neural, 0.02, 0, 0, 2",
    "neural, 0.05, 0, 0, 2",
    "neural, 0.02, 0, 250, 2.5",
    "neural, 0.02, 0.25, 0, 2",
    "yin, 0.02, 0, 0, 2",
    "yin, 0.2, 0.25, 0, 31"
  })
  void noNoteHoldsItself(
      String tracker, double gain, double vibrato, int delayMillis, double withinSeconds) {
    Heard heard = new Heard();
    Analysis analysis =
        new Analysis(
            Methods.choose(tracker, null, TrackerSettings.DEFAULT).live(),
            NoteSettings.DEFAULT.withFixedDelayMillis(delayMillis),
            heard);
    Synth synth = new Synth(gain, vibrato);
    int hops = (int) (100 * (SUNG_UNTIL + withinSeconds + 3));
    float[] voice = Arrays.copyOf(PHRASE.render(SAMPLE_RATE_HZ), hops * HOP_SAMPLES);
    for (int hop = 0; hop < hops; hop++) {
      float[] samples = Arrays.copyOfRange(voice, hop * HOP_SAMPLES, (hop + 1) * HOP_SAMPLES);
      for (int i = 0; i < HOP_SAMPLES; i++) {
        samples[i] += synth.next(heard, FrameClock.seconds(hop + (double) i / HOP_SAMPLES));
      }
      analysis.process(samples, FrameClock.seconds(hop + 1));
    }

    assertThat(heard.liveKeys()).startsWith(60);
    assertThat(heard.live).allMatch(note -> note.offset() < SUNG_UNTIL + withinSeconds);
  }

  @Test
  void aNoteThatIsReallyHeldComesBackAfterItsTrial() {
    float[] samples = new Singer().rest(0.3).note(57, 32).vibrato(30, 5.5).render(SAMPLE_RATE_HZ);
    Heard heard =
        Heard.from(
            Methods.choose(null, null, TrackerSettings.DEFAULT).live(),
            NoteSettings.DEFAULT,
            samples);

    assertThat(heard.liveKeys()).containsExactly(57, 57);
    assertThat(heard.live.get(0).duration()).isGreaterThan(29.9);
    assertThat(heard.live.get(1).offset()).isGreaterThan(32);
  }
}
