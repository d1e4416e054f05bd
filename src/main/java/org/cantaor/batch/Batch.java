package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.cantaor.batch.InputFiles.Input;
import org.cantaor.text.Failures;

/**
 * Files and folders in, results out. One file's failure is one line, and the rest go on. Runs once.
 */
public final class Batch {
  private final BatchSettings settings;
  private final Job job;
  private final BatchObserver observer;
  private final AtomicInteger failures = new AtomicInteger();
  private volatile boolean cancelled;
  private int total;
  private int finished;

  /** {@code failures} also counts folders that hold no recording or cannot be read. */
  public record Result(int files, int failures, boolean cancelled) {}

  public Batch(BatchSettings settings, Job job, BatchObserver observer) {
    this.settings = settings;
    this.job = job;
    this.observer = observer;
  }

  /** Returns when every file has been done, has failed, or has been cancelled. */
  public Result run() {
    List<Input> inputs = InputFiles.find(settings.named(), settings.outDir(), this::fail);
    total = inputs.size();
    List<Path> protectedFiles = new ArrayList<>(job.otherInputs());
    inputs.forEach(input -> protectedFiles.add(input.file()));
    ResultNames names = new ResultNames(job.suffixes(), protectedFiles);
    ExecutorService pool =
        Executors.newFixedThreadPool(
            job.holdsWholeRecording() ? 1 : Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<Void>> pending = new ArrayList<>();
      for (Input input : inputs) {
        String name = names.claim(input.resultFolder(), ResultNames.stem(input.file()));
        pending.add(CompletableFuture.runAsync(() -> attempt(input, name), pool));
      }
      pending.forEach(CompletableFuture::join);
    } finally {
      pool.shutdown();
    }
    return new Result(total, failures.get(), cancelled);
  }

  /** From any thread. Files that are under way leave nothing behind, and finished ones stay. */
  public void cancel() {
    cancelled = true;
  }

  private void attempt(Input input, String name) {
    Path file = input.file();
    Path stem = input.resultFolder().resolve(name);
    if (cancelled) {
      return;
    }
    try {
      if (settings.skipDone() && isDone(file, stem, job.suffixes())) {
        observer.skipped(file);
      } else {
        try (PendingResults results = new PendingResults(input.resultFolder())) {
          String summary =
              job.run(new Task(file, results.folder(), name, observer, () -> cancelled));
          results.publish();
          observer.done(file, summary, stem);
        }
      }
    } catch (CancellationException stopped) {
      return;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      String message = Failures.describe(e);
      fail(message.contains(file.toString()) ? message : file + ": " + message);
    }
    countFinished();
  }

  private static boolean isDone(Path input, Path stem, List<String> suffixes) throws IOException {
    FileTime recorded = Files.getLastModifiedTime(input);
    for (String suffix : suffixes) {
      Path result = stem.resolveSibling(stem.getFileName() + suffix);
      if (!Files.isRegularFile(result)
          || Files.getLastModifiedTime(result).compareTo(recorded) < 0) {
        return false;
      }
    }
    return true;
  }

  private void fail(String message) {
    failures.incrementAndGet();
    observer.failed(message);
  }

  private synchronized void countFinished() {
    observer.finished(++finished, total);
  }
}
