package org.cantaor.jack;

import com.sun.jna.Memory;
import org.cantaor.music.BarPosition;

/** Reads JACK's transport in each period, without allocating. */
public final class Transport {
  /** Is called on JACK's real-time thread. */
  public interface Listener {
    /**
     * Many times a beat. Where no program tells the bars, the position's bpm is 0.
     *
     * @param seconds of the transport
     */
    void rolls(BarPosition position, double seconds, long nanos, long jackFrame);

    void stops();
  }

  // A jack_position_t.
  private static final int BYTES = 136;
  private static final int FRAME = 20;
  private static final int VALID = 24;
  private static final int BAR = 28;
  private static final int BEAT = 32;
  private static final int TICK = 36;
  private static final int BEATS_PER_BAR = 48;
  private static final int BEAT_TYPE = 52;
  private static final int TICKS_PER_BEAT = 56;
  private static final int BEATS_PER_MINUTE = 64;
  private static final int BBT_OFFSET = 88;
  private static final int HAS_BBT = 0x10;
  private static final int HAS_BBT_OFFSET = 0x40;
  private static final int ROLLING = 1;

  private static final double READING_SECONDS = 0.1;

  private static final double LEAP_QUARTERS = 0.25;

  /** A late period reads the next one's time, which is no jump of the transport. */
  private static final int PERIODS_TO_BELIEVE = 3;

  private final Memory told = new Memory(BYTES);
  private final BarPosition position = new BarPosition();
  private final Listener listener;
  private boolean rolling;
  private int framesBehind;
  private int doubtedPeriods;
  private int readFrameTime;
  private double lastQuarters;
  private double lastBarQuarters;
  private int lastBar;
  private double lastBpm;
  private boolean dropsFractions;
  private double droppedQuarters;

  public Transport(Listener listener) {
    this.listener = listener;
  }

  void read(Session session, int frames) {
    if (LibJack.jack_transport_query(session.client, told) != ROLLING) {
      if (rolling) {
        rolling = false;
        listener.stops();
      }
      return;
    }
    int frameTime = LibJack.jack_last_frame_time(session.client);
    int behind = frameTime - told.getInt(FRAME);
    doubtedPeriods = behind == framesBehind ? 0 : doubtedPeriods + 1;
    readBars();
    boolean leaps = hasLeapt((double) frames / session.rateHz());
    position.begins = !rolling || leaps || doubtedPeriods == PERIODS_TO_BELIEVE;
    boolean due = frameTime - readFrameTime >= READING_SECONDS * session.rateHz();
    if (position.begins || (due && doubtedPeriods == 0)) {
      rolling = true;
      framesBehind = behind;
      doubtedPeriods = 0;
      readFrameTime = frameTime;
      int earlier = (told.getInt(VALID) & HAS_BBT_OFFSET) == 0 ? 0 : told.getInt(BBT_OFFSET);
      listener.rolls(
          position,
          (double) Integer.toUnsignedLong(told.getInt(FRAME)) / session.rateHz(),
          System.nanoTime(),
          Integer.toUnsignedLong(frameTime - earlier));
    }
  }

  /**
   * Whether the bars have moved otherwise than the tempo says. It also gives back what a master
   * such as jack_transport loses, which counts whole ticks in each period and so runs slow.
   */
  private boolean hasLeapt(double seconds) {
    if (position.bpm == 0) {
      return false;
    }
    double step = (position.bar - lastBar) * lastBarQuarters + position.quarters - lastQuarters;
    double lost = seconds * position.bpm / 60 - step;
    double tick = 4.0 / position.unit / told.getDouble(TICKS_PER_BEAT);
    boolean leaps = !rolling || Math.abs(lost) > LEAP_QUARTERS;
    boolean isSteady = position.bpm == lastBpm && step > 0;
    dropsFractions = leaps || (dropsFractions && (!isSteady || (lost > -1e-9 && lost < tick)));
    droppedQuarters = leaps || !dropsFractions ? 0 : droppedQuarters + (isSteady ? lost : 0);
    lastBar = position.bar;
    lastQuarters = position.quarters;
    lastBarQuarters = position.barQuarters();
    lastBpm = position.bpm;
    double quarters = position.quarters + droppedQuarters;
    position.bar += (int) (quarters / lastBarQuarters);
    position.quarters = quarters % lastBarQuarters;
    return leaps;
  }

  private void readBars() {
    position.bar = told.getInt(BAR);
    position.count = Math.round(told.getFloat(BEATS_PER_BAR));
    position.unit = Math.round(told.getFloat(BEAT_TYPE));
    double beats = told.getInt(BEAT) - 1 + told.getInt(TICK) / told.getDouble(TICKS_PER_BEAT);
    position.quarters = beats * 4 / position.unit;
    double bpm = told.getDouble(BEATS_PER_MINUTE) * 4 / position.unit;
    boolean usable =
        (told.getInt(VALID) & HAS_BBT) != 0
            && position.count > 0
            && position.count <= Byte.MAX_VALUE
            && Integer.bitCount(position.unit) == 1
            && position.unit <= 64
            && beats >= 0
            && beats <= position.count + 1
            && bpm > 1
            && bpm < 4000;
    position.bpm = usable ? bpm : 0;
  }
}
