package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** A performance that plays on an {@link Outlet}, and keeps nothing until a take is asked for. */
public final class TapedPerformance {
  private final Performance performance;
  private final Tape tape;
  private final SentNotes sent;
  private final CompletableFuture<Outcome> outcome;

  private TapedPerformance(Performance performance, Tape tape, SentNotes sent) {
    this.performance = performance;
    this.tape = tape;
    this.sent = sent;
    outcome = performance.outcome().whenComplete((ended, failure) -> tape.end());
  }

  /** As {@link Performance#start}, but the settings' outputs and take are left to the caller. */
  public static TapedPerformance start(
      LiveSettings settings, Subscribers subscribers, LiveObserver observer) throws IOException {
    AtomicReference<Tape> tape = new AtomicReference<>();
    SentNotes sent = new SentNotes();
    subscribers
        .relayed("the take", sent)
        .audio(
            format -> {
              Tape made = new Tape(format);
              tape.set(made);
              return made;
            });
    LiveSettings bare =
        new LiveSettings(
            settings.input(),
            OutputSettings.NONE,
            null,
            settings.methods(),
            settings.notes(),
            settings.midi());
    Performance performance = Performance.start(bare, subscribers, observer);
    return new TapedPerformance(performance, Objects.requireNonNull(tape.get()), sent);
  }

  public LiveControls controls() {
    return performance.controls();
  }

  public Tape tape() {
    return tape;
  }

  /** Begins a take in a new folder of {@code takes}. It follows later changes of the controls. */
  public TapeTake record(
      Path takes, int secondsAgo, LiveSettings settings, Consumer<String> notices)
      throws IOException {
    return TapeTake.start(
        takes, tape.readFrom(secondsAgo), sent, settings, controls()::settings, notices);
  }

  /** The input has run out or failed. */
  public boolean ended() {
    return outcome.isDone();
  }

  public Outcome stop() {
    performance.stop();
    return outcome.join();
  }
}
