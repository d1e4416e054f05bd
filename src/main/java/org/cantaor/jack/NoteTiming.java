package org.cantaor.jack;

/** Where a performance's notes belong on JACK's clock. Safe on the audio path. */
public interface NoteTiming {
  long UNKNOWN = -1;

  NoteTiming NONE =
      new NoteTiming() {
        @Override
        public long frameAt(double seconds) {
          return UNKNOWN;
        }

        @Override
        public double lateSeconds() {
          return 0;
        }
      };

  /**
   * JACK's frame time, unsigned, of the input's last sample before that time; or {@link #UNKNOWN}.
   */
  long frameAt(double seconds);

  /** From a sung onset at the microphone to the input's time at which its note is sent. */
  double lateSeconds();
}
