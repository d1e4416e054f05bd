package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.take.SourceRecorder;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeRecorder;
import org.cantaor.text.Failures;

/**
 * A take that is cut from a running performance. It has an analysis of its own, so that it can
 * begin in the past and be finished in mid-note while the performance goes on undisturbed.
 */
public final class TapeTake {
  private final Tape.Reader source;
  private final SentNotes sent;
  private final TakeRecorder recorder;
  private final CompletableFuture<Void> saved = new CompletableFuture<>();

  private TapeTake(Tape.Reader source, SentNotes sent, TakeRecorder recorder) {
    this.source = source;
    this.sent = sent;
    this.recorder = recorder;
  }

  static TapeTake start(
      Path takes,
      Tape.Reader source,
      SentNotes sent,
      LiveSettings settings,
      Supplier<NoteSettings> notes,
      Consumer<String> notices)
      throws IOException {
    boolean audio = settings.take() == null || settings.take().audio();
    TakeRecorder.Setup setup =
        new TakeRecorder.Setup(
            settings.midi(),
            audio ? source.format() : null,
            () -> notes.get().scale(),
            source::hasTime,
            notices);
    TapeTake take = new TapeTake(source, sent, TakeRecorder.start(takes, setup));
    SourceRecorder recording = new SourceRecorder(settings.methods().live(), notes, notices);
    Thread thread = new Thread(() -> take.record(recording), "cantaor-take");
    thread.setDaemon(true);
    thread.start();
    return take;
  }

  public TakeFolder folder() {
    return recorder.folder();
  }

  public double seconds() {
    return source.seconds();
  }

  /** The input has ended, or something has failed: {@link #stop} tells which. */
  public boolean ended() {
    return saved.isDone();
  }

  /** Ends the take now, and returns once its files are written. */
  public void stop() throws IOException {
    source.close();
    try {
      saved.join();
    } catch (CompletionException failed) {
      Throwable cause = failed.getCause();
      throw new IOException(Failures.describe(cause == null ? failed : cause), failed);
    }
  }

  private void record(SourceRecorder recording) {
    try {
      recording.record(source, recorder, new WithSentNotes(recorder.listener()));
      saved.complete(null);
    } catch (IOException | RuntimeException | Error e) {
      saved.completeExceptionally(e);
    }
  }

  /** Passes on the final notes, but the live notes that really left in place of this analysis's. */
  private final class WithSentNotes implements PerformanceListener {
    private final PerformanceListener take;
    private final double start = source.startSeconds();
    private double copiedUntil = start;

    WithSentNotes(PerformanceListener take) {
      this.take = take;
    }

    @Override
    public void settledVoice(
        double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
      take.settledVoice(seconds, voiced, pitch, levelDb, brightness);
      if (sent.releasedAnyAfter(copiedUntil)) {
        copySent(source.seconds(), false);
      }
    }

    @Override
    public void settledNote(
        double onset, double offset, int key, double pitch, int velocity, double tuningCents) {
      take.settledNote(onset, offset, key, pitch, velocity, tuningCents);
    }

    @Override
    public void finished(double seconds, double tuningCents) {
      copySent(seconds, true);
      take.finished(seconds, tuningCents);
    }

    private void copySent(double lengthSeconds, boolean last) {
      for (Note note : sent.releasedAfter(copiedUntil, last)) {
        double onset = note.onset() - start;
        double offset = note.offset() - start;
        if (offset > lengthSeconds && !last) {
          return;
        }
        if (onset >= 0 && onset < lengthSeconds) {
          take.noteOn(onset, note.key(), note.pitch(), note.velocity());
          take.noteOff(Math.min(offset, lengthSeconds), note.key());
        }
        copiedUntil = note.offset();
      }
    }
  }
}
