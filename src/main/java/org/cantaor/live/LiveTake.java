package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.cantaor.ring.Threads;
import org.cantaor.take.Summary;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeLabel;
import org.cantaor.take.TakeRecorder;
import org.cantaor.take.TakeRecorder.Setup;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;

/** A take of a running performance. Only its own thread waits for the disk. */
public final class LiveTake {
  /** The seconds before the press come at once, and may be more than the recorder's rings hold. */
  private static final long CATCH_UP_NANOS = 1_000_000_000;

  final Thread thread;
  final Excerpt excerpt;
  final Path takes;
  private final String name;
  private final CompletableFuture<TakeFolder> begun = new CompletableFuture<>();
  private final CompletableFuture<Summary> saved = new CompletableFuture<>();
  private long catchUpUntilNanos; // Owned by the take's thread.

  /** {@code name} may be empty. */
  LiveTake(Excerpt excerpt, Equipment equipment, Path takes, String name, Setup setup) {
    this.takes = takes;
    this.name = name;
    this.excerpt = excerpt;
    thread = Threads.daemon("take", () -> record(equipment, setup));
    thread.start();
  }

  /** Completes once its folder is made. */
  public CompletableFuture<TakeFolder> begun() {
    return begun.copy();
  }

  /** Completes once it has ended and its files are written. It fails if it never began. */
  public CompletableFuture<Summary> saved() {
    return saved.copy();
  }

  public double seconds() {
    return excerpt.seconds();
  }

  /** It may still be waiting for its last final notes, or for the disk. */
  public boolean ended() {
    return excerpt.ended();
  }

  /** Ends it at this moment, without waiting. */
  public void end() {
    excerpt.end();
  }

  private void record(Equipment equipment, Setup setup) {
    BooleanSupplier mayWait =
        () ->
            setup.mayWait().getAsBoolean()
                || (thread.equals(Thread.currentThread())
                    && System.nanoTime() - catchUpUntilNanos < 0);
    try (excerpt) {
      TakeRecorder recorder =
          equipment.startRecorder(
              takes,
              new Setup(setup.midi(), setup.audio(), setup.notes(), mayWait, setup.notices()));
      if (excerpt.isLate()) {
        setup.notices().accept(Message.of("live.take-late"));
      }
      catchUpUntilNanos = System.nanoTime() + CATCH_UP_NANOS;
      excerpt.attach(recorder::record, recorder.listener());
      label(recorder.folder(), setup);
      begun.complete(recorder.folder());
      excerpt.awaitEnd();
      saved.complete(recorder.finish());
    } catch (IOException | RuntimeException | Error e) {
      begun.completeExceptionally(e);
      saved.completeExceptionally(e);
    }
  }

  private void label(TakeFolder folder, Setup setup) {
    try {
      if (!name.isEmpty()) {
        TakeLabel.write(folder, name);
      }
    } catch (IOException e) {
      setup.notices().accept(Failures.describe(e));
    }
  }
}
