package org.cantaor.voice.neural;

import static org.cantaor.dsp.FrameClock.HOP_SAMPLES;

import java.util.Arrays;
import org.cantaor.dsp.AudioHistory;

/**
 * Takes a delay pedal's or a far wall's repeats out of the input, with no delay of its own. It
 * finds the echo in the cepstrum (Bogert and others 1963) of what it lets through, and subtracts
 * more or less of the earlier input until none is left. Without an echo it changes nothing.
 */
final class EchoCanceller {
  private static final int SHORTEST_LAG = 1200; // 75 ms
  private static final int LONGEST_LAG = 8000; // 500 ms
  private static final int REPEATS = 2;
  private static final int REACH = 8;
  private static final int TAPS = 2 * REACH + 1;

  private static final int HOPS_PER_LOOK = 80;

  /** Looking costs, so after so many looks in vain it looks less often. */
  private static final int EAGER_LOOKS = 10;

  private static final int HOPS_PER_IDLE_LOOK = 400;

  /** A sampled instrument repeats itself exactly too, so only a voice is evidence. */
  private static final double VOICED_SHARE = 0.5;

  private static final double VOICING_RETAINED = 0.99;
  private static final double FAINTEST_GAIN = 0.17;
  private static final double GONE_GAIN = 0.12;
  private static final int SAME_LAG = 2;
  private static final float STEP = 0.35f;
  private static final double POWER_RETAINED = 0.5;
  private static final double REMAINS_SHARE = 0.25;

  private final AudioHistory input;
  private final AudioHistory output = new AudioHistory();
  private final Cepstrum cepstrum = new Cepstrum();
  private final float[][] taps = new float[REPEATS][TAPS];
  private final float[] hop = new float[HOP_SAMPLES];
  private final float[] earlier = new float[HOP_SAMPLES + TAPS - 1];
  private double inputPower = 1e-20;
  private double outputPower = 1e-20;
  private double voicedShare;
  private int hopsSinceLook;
  private int looksInVain;
  private int suspectedLag;
  private int lag;

  EchoCanceller(AudioHistory input) {
    this.input = input;
  }

  /** The input has one more hop. {@code voicing} is the belief in a voice in the hop before. */
  AudioHistory advance(double voicing) {
    input.copy(input.end(), hop, HOP_SAMPLES);
    if (lag > 0) {
      inputPower = POWER_RETAINED * inputPower + hopPower();
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        subtract(taps[repeat], (repeat + 1) * lag);
      }
      outputPower = POWER_RETAINED * outputPower + hopPower();
    }
    output.append(hop);
    voicedShare = VOICING_RETAINED * voicedShare + (1 - VOICING_RETAINED) * (voicing + 1e-9);
    hopsSinceLook = Math.min(HOPS_PER_IDLE_LOOK, hopsSinceLook + 1);
    if (hopsSinceLook >= (looksInVain < EAGER_LOOKS ? HOPS_PER_LOOK : HOPS_PER_IDLE_LOOK)
        && voicedShare > VOICED_SHARE) {
      hopsSinceLook = 0;
      look(cepstrum.of(output));
    }
    return output;
  }

  /** From 0 to 1: what is let through now is only the remains of a repeat. */
  double onlyEcho() {
    return lag == 0 ? 0 : Math.max(0, 1 - outputPower / (REMAINS_SHARE * inputPower));
  }

  private double hopPower() {
    double power = 1e-20;
    for (float sample : hop) {
      power += sample * sample;
    }
    return power;
  }

  private void subtract(float[] gains, int samplesAgo) {
    input.copy(input.end() - samplesAgo + REACH, earlier, earlier.length);
    for (int tap = 0; tap < TAPS; tap++) {
      for (int i = 0; i < HOP_SAMPLES; i++) {
        hop[i] -= gains[tap] * earlier[i + TAPS - 1 - tap];
      }
    }
  }

  private void look(float[] left) {
    if (lag > 0) {
      adapt(left, STEP);
      return;
    }
    search(left);
    if (lag > 0) {
      adapt(left, 1);
      // The next look must not see again what was let through before.
      hopsSinceLook = HOPS_PER_LOOK - Cepstrum.SAMPLES / HOP_SAMPLES;
    }
  }

  private void adapt(float[] left, float step) {
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (int tap = 0; tap < TAPS; tap++) {
        taps[repeat][tap] += step * left[(repeat + 1) * lag - REACH + tap];
      }
    }
    if (gainAround(taps[0], REACH) < GONE_GAIN) {
      lag = 0;
      for (float[] gains : taps) {
        Arrays.fill(gains, 0);
      }
    }
  }

  /** An echo must show twice running. */
  private void search(float[] left) {
    int best = SHORTEST_LAG;
    for (int other = SHORTEST_LAG; other <= LONGEST_LAG; other++) {
      best = Math.abs(left[other]) > Math.abs(left[best]) ? other : best;
    }
    boolean shows = gainAround(left, best) >= FAINTEST_GAIN && standsAlone(left, best);
    lag = shows && Math.abs(best - suspectedLag) <= SAME_LAG ? best : 0;
    suspectedLag = shows ? best : 0;
    looksInVain = shows ? 0 : Math.min(EAGER_LOOKS, looksInVain + 1);
  }

  /** A steady tone has a peak at every multiple of its period. */
  private static boolean standsAlone(float[] left, int peak) {
    for (int other = SHORTEST_LAG; other <= LONGEST_LAG; other++) {
      if (Math.abs(other - peak) > 2 * REACH && Math.abs(left[other]) > Math.abs(left[peak]) / 2) {
        return false;
      }
    }
    return true;
  }

  private static double gainAround(float[] gains, int centre) {
    double power = 0;
    for (int i = centre - SAME_LAG; i <= centre + SAME_LAG; i++) {
      power += gains[i] * gains[i];
    }
    return Math.sqrt(power);
  }
}
