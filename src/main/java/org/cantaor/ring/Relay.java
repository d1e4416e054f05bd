package org.cantaor.ring;

import com.lmax.disruptor.WaitStrategy;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cantaor.music.PerformanceListener;
import org.cantaor.ring.Event.Kind;
import org.cantaor.text.Message;

/**
 * Takes a listener off the audio path: calls are copied to a ring and replayed on another thread.
 * Whatever is lost on the way, the listener gets a note-off for each note-on, and the end.
 */
public final class Relay extends EventListener implements AutoCloseable {
  private static final double STALE_SECONDS = 1;

  private static final int LOSSY_SLOTS = 2048;

  /** Over two minutes. */
  private static final int BUFFERED_SLOTS = 1 << 15;

  private static final Duration STUCK = Duration.ofSeconds(10);

  private final Message name;
  private final PerformanceListener target;
  private final Consumer<Message> warnings;
  private final BooleanSupplier mayWait;
  private final boolean skipsToPresent;
  private final int curveHeadroom;
  private final ParkingWait parking = new ParkingWait();
  private final Ring<Event> ring;

  // Written by the analysis thread.
  private long liveNotes;
  private long liveNote;
  private volatile double presentSeconds;
  private volatile boolean overflowed;

  // Written by the relay's thread, and by close once that has ended.
  private long sentNote;
  private int sentKey;
  private boolean toldOfEnd;
  private boolean warnedOfOverflow;
  private boolean warnedOfFailure;

  private Relay(
      Message name,
      PerformanceListener target,
      Consumer<Message> warnings,
      BooleanSupplier mayWait,
      boolean skipsToPresent) {
    this.name = name;
    this.target = target;
    this.warnings = warnings;
    this.mayWait = mayWait;
    this.skipsToPresent = skipsToPresent;
    int slots = skipsToPresent ? LOSSY_SLOTS : BUFFERED_SLOTS;
    curveHeadroom = slots / 4;
    WaitStrategy wait = skipsToPresent ? parking : Ring.polling();
    ring = new Ring<>(name.toString(), slots, Event::new, wait, (event, n, last) -> replay(event));
  }

  /**
   * For a display: once a second behind, it skips the live notes and the curves, to the present.
   *
   * @param mayWait true while the input runs ahead of real time, so that waiting harms nobody
   */
  public static Relay lossy(
      Message name,
      PerformanceListener target,
      BooleanSupplier mayWait,
      Consumer<Message> warnings) {
    return new Relay(name, target, warnings, mayWait, true);
  }

  /** For a recorder: it loses nothing until minutes behind, and then curves before notes. */
  public static Relay buffered(
      Message name,
      PerformanceListener target,
      BooleanSupplier mayWait,
      Consumer<Message> warnings) {
    return new Relay(name, target, warnings, mayWait, false);
  }

  @Override
  public boolean hearsGuitar() {
    return target.hearsGuitar();
  }

  @Override
  protected void hear(Event heard) {
    Kind kind = heard.kind;
    if (kind == Kind.NOTE_ON || kind == Kind.VOICE) {
      presentSeconds = heard.seconds;
    }
    if (kind == Kind.NOTE_ON) {
      liveNote = ++liveNotes;
    } else if (kind == Kind.NOTE_OFF || kind == Kind.FINISHED) {
      liveNote = 0;
    }
    boolean isCurve = kind == Kind.VOICE || kind == Kind.SETTLED_VOICE;
    // Every other event leaves one slot free for the end.
    if (kind != Kind.FINISHED && !ring.hasRoom(isCurve ? curveHeadroom : 2, mayWait)) {
      overflowed = true;
      return;
    }
    Event event = ring.claim();
    event.copy(heard);
    event.presentSeconds = presentSeconds;
    event.liveNote = liveNote;
    if (kind == Kind.SETTLED_VOICE) {
      parking.skipNextSignal();
    }
    ring.publish();
  }

  /**
   * Waits until the listener has heard everything so far, unless it is stuck. If the performance
   * goes on, the listener's note is released, on the caller's thread, and it hears no more.
   */
  @Override
  public void close() {
    drain();
  }

  /** False if the listener makes no progress for so long. It is not given up. */
  public boolean awaitHeard(Duration patience) {
    return ring.awaitRead(patience);
  }

  /** Closes, and then tells the listener the end if the performance has not. */
  public void detach() {
    if (drain() && !toldOfEnd) {
      try {
        target.finished(presentSeconds, 0);
      } catch (RuntimeException | Error thrown) {
        warnOnce(thrown);
      }
    }
  }

  private boolean drain() {
    boolean drained = ring.drain(STUCK);
    if (drained) {
      release(presentSeconds);
    } else {
      warnings.accept(Message.of("ring.stalled", name));
    }
    return drained;
  }

  private void replay(Event event) {
    try {
      boolean isLive = event.kind != Kind.SETTLED_VOICE && !isKept(event.kind);
      if (isLive && sentNote != event.liveNote) {
        release(event.seconds);
      }
      if (!isStale(event)) {
        dispatch(event);
      }
    } catch (RuntimeException | Error thrown) {
      warnOnce(thrown);
    }
    if (overflowed && !skipsToPresent && !warnedOfOverflow) {
      warnedOfOverflow = true;
      warnings.accept(Message.of("ring.gap", name));
    }
  }

  /** A listener that throws here still gets the event that showed the note to be over. */
  private void release(double seconds) {
    if (sentNote != 0) {
      sentNote = 0;
      try {
        target.noteOff(seconds, sentKey);
      } catch (RuntimeException | Error thrown) {
        warnOnce(thrown);
      }
    }
  }

  private void warnOnce(Throwable thrown) {
    if (!warnedOfFailure) {
      warnedOfFailure = true;
      warnings.accept(Message.of("ring.failed", name, thrown));
    }
  }

  private boolean isStale(Event event) {
    return skipsToPresent
        && !isKept(event.kind)
        && event.kind != Kind.CHORD // No later event would tell it again.
        && event.kind != Kind.FINISHED
        && presentSeconds - event.presentSeconds > STALE_SECONDS
        && !mayWait.getAsBoolean();
  }

  private static boolean isKept(Kind kind) {
    return kind == Kind.SETTLED_NOTE || kind == Kind.SETTLED_CHORD || kind == Kind.NEXT_SONG;
  }

  private void dispatch(Event event) {
    if (event.kind == Kind.NOTE_ON) {
      sentNote = event.liveNote;
      sentKey = event.key;
    }
    toldOfEnd |= event.kind == Kind.FINISHED;
    if (event.kind != Kind.NOTE_OFF) { // That is told already, by the change of the live note.
      event.tell(target);
    }
  }
}
