package org.cantaor.midi;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import javax.sound.midi.Receiver;
import org.cantaor.music.Chord;
import org.cantaor.ring.CueListener;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Plays the notes on a receiver as they come. It outlasts a receiver that fails, but waits for one
 * that stalls, so a live performance puts it behind a relay. With a {@link MidiPort} it does not
 * allocate.
 */
public final class MidiSender implements CueListener {
  /** Counted from 1. */
  public static final int CLICK_CHANNEL = 10;

  /** After such a rest a synth may have been started, or a DAW set recording. */
  private static final double ANNOUNCE_AFTER_REST_SECONDS = 2;

  private static final double RETRY_SECONDS = 0.25;

  private final ReentrantLock lock = new ReentrantLock();
  private final GuardedReceiver receiver;
  private final MidiEncoder encoder;
  private final @Nullable ChordPlayer chords;
  private final Click click;
  private final boolean legato;
  private final boolean correctsByBend;
  private volatile boolean muted;
  private volatile boolean playsClick;
  private volatile boolean panicWanted;

  // Guarded by the lock.
  private boolean releaseDue;
  private double correctionSeconds = Double.NaN;
  private double restSinceSeconds = Double.NEGATIVE_INFINITY;
  private double retrySeconds;
  private int announcedVersion;
  private int releasedVersion;
  private boolean played;
  private boolean panicUndelivered;

  /**
   * Announces the bend range or tuning at once. {@code notices} gets a line if the receiver fails.
   */
  public MidiSender(Receiver receiver, MidiSettings settings, Consumer<Message> notices) {
    this(receiver, settings, null, notices);
  }

  /** {@code echoes} is told all that is sent. */
  public MidiSender(
      Receiver receiver,
      MidiSettings settings,
      @Nullable Echoes echoes,
      Consumer<Message> notices) {
    this.receiver = new GuardedReceiver(receiver, echoes, notices);
    click = new Click(this.receiver);
    chords =
        settings.guitarChannel() == 0
            ? null
            : new ChordPlayer(this.receiver, settings.guitarChannel(), settings.transpose());
    encoder = new MidiEncoder(settings, this.receiver);
    legato = settings.legato();
    correctsByBend = settings.corrections() == MidiSettings.Corrections.BEND;
    encoder.announce(0);
  }

  @Override
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    lock.lock();
    try {
      if (receiver.failed()) {
        recover(seconds);
      }
      int version = receiver.connectionVersion();
      if (version != announcedVersion
          || seconds - restSinceSeconds >= ANNOUNCE_AFTER_REST_SECONDS) {
        announcedVersion = version;
        encoder.announceAgainLater();
      }
      if (!muted) {
        releaseDue = false;
        played = true;
        if (!(seconds == correctionSeconds && encoder.correct(seconds, key))) {
          encoder.start(seconds, key, pitch, velocity);
        }
      }
    } finally {
      unlock();
    }
  }

  @Override
  public void noteOff(double seconds, int key) {
    lock.lock();
    try {
      restSinceSeconds = seconds;
      // Whether a note follows without a gap shows by this moment's call to voice.
      releaseDue = legato || seconds == correctionSeconds;
      if (!releaseDue) {
        encoder.stop(seconds);
      }
    } finally {
      unlock();
    }
  }

  @Override
  public void correction(double seconds) {
    lock.lock();
    try {
      correctionSeconds = correctsByBend ? seconds : Double.NaN;
    } finally {
      unlock();
    }
  }

  @Override
  public void voice(
      double seconds,
      boolean voiced,
      double pitch,
      double levelDb,
      double brightness,
      double tuningCents) {
    lock.lock();
    try {
      if (receiver.failed() && seconds >= retrySeconds) {
        recover(seconds);
      }
      if (releaseDue) {
        releaseDue = false;
        encoder.stop(seconds);
      }
      releaseOnNewConnections(seconds);
      if (chords != null) {
        chords.stopIfFaded(seconds);
      }
      click.stopIfOver(seconds);
      encoder.hearTuning(tuningCents);
      encoder.follow(seconds, voiced, pitch, levelDb, brightness);
    } finally {
      unlock();
    }
  }

  @Override
  public boolean hearsGuitar() {
    return chords != null;
  }

  @Override
  public void stroke(double seconds, double strength) {
    if (chords != null) {
      chords.hearStrength(strength);
      strike(chords, seconds);
    }
  }

  @Override
  public void chord(double seconds, String name) {
    if (chords != null) {
      chords.hear(Chord.named(name));
      strike(chords, seconds);
    }
  }

  @Override
  public void clockBeat(double seconds, int number, double bpm, boolean clicks) {
    lock.lock();
    try {
      if (clicks && playsClick && !muted) {
        click.strike(seconds, number == 1);
      }
    } finally {
      unlock();
    }
  }

  /** From any thread. */
  public void playClick(boolean wanted) {
    playsClick = wanted;
  }

  /** Leaves the synth as it was found. */
  @Override
  public void finished(double seconds, double tuningCents) {
    lock.lock();
    try {
      if (receiver.failed()) {
        recover(seconds);
      }
      stop(seconds);
      encoder.reset(seconds);
    } finally {
      unlock();
    }
  }

  /** Releases the note and starts no other until unmuted. From any thread. */
  public void mute(boolean silent) {
    muted = silent;
    applyIfUnlocked();
  }

  public boolean muted() {
    return muted;
  }

  /** Releases the note and sends All Notes Off. From any thread. */
  public void panic() {
    panicWanted = true;
    applyIfUnlocked();
  }

  /** Releases the note, in case the end never came. False if the receiver is stuck in a call. */
  public boolean release() {
    if (!lock.tryLock()) {
      return false;
    }
    try {
      stop(0);
      return true;
    } finally {
      unlock();
    }
  }

  private void strike(ChordPlayer player, double seconds) {
    lock.lock();
    try {
      if (!muted) {
        player.strike(seconds);
      }
    } finally {
      unlock();
    }
  }

  private void stop(double seconds) {
    encoder.stop(seconds);
    click.stop(seconds);
    if (chords != null) {
      chords.stop(seconds);
    }
  }

  /** A synth that was cut off in the middle of a note still holds it when it is connected again. */
  private void releaseOnNewConnections(double seconds) {
    int version = receiver.connectionVersion();
    if (version != releasedVersion
        && (!played || (encoder.releaseStrays(seconds) && !receiver.failed()))) {
      releasedVersion = version;
      if (chords != null) {
        chords.releaseAll(seconds);
      }
    }
  }

  private void sendPanic(double seconds) {
    encoder.panic(seconds);
    click.stop(seconds);
    if (chords != null) {
      chords.panic(seconds);
    }
    panicUndelivered = receiver.failed();
  }

  private void recover(double seconds) {
    retrySeconds = seconds + RETRY_SECONDS;
    stop(seconds);
    encoder.announceAgainLater();
    receiver.recover();
    if (panicUndelivered) {
      sendPanic(seconds);
    }
  }

  /** Whoever holds the lock applies requests on leaving it. */
  private void applyIfUnlocked() {
    if (lock.tryLock()) {
      unlock();
    }
  }

  private void unlock() {
    boolean wasMuted;
    do {
      wasMuted = muted;
      try {
        if (panicWanted) {
          panicWanted = false;
          sendPanic(0);
        } else if (wasMuted) {
          stop(0);
        }
      } finally {
        lock.unlock();
      }
    } while ((panicWanted || muted != wasMuted) && lock.tryLock());
  }
}
