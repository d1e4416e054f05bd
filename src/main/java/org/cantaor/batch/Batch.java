package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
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
  private final boolean skipDone;
  private final Job job;
  private final BatchObserver observer;
  private final AtomicInteger failures = new AtomicInteger();
  private int total;
  private int finished;

  /** {@code failures} also counts folders that hold no recording or cannot be read. */
  public record Result(int files, int failures) {}

  /** {@code skipDone} passes over files whose results are newer than they. */
  public Batch(boolean skipDone, Job job, BatchObserver observer) {
    this.skipDone = skipDone;
    this.job = job;
    this.observer = observer;
  }

  /** Returns when every recording of these files and folders has been done, or has failed. */
  public Result run(List<Path> named, Path outDir) {
    List<Input> inputs = InputFiles.find(named, outDir, this::fail);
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
    return new Result(total, failures.get());
  }

  private void attempt(Input input, String name) {
    Path file = input.file();
    Path stem = input.resultFolder().resolve(name);
    try {
      if (skipDone && isDone(file, stem, job.suffixes())) {
        observer.skipped(file);
      } else {
        try (PendingResults results = new PendingResults(input.resultFolder())) {
          String summary = job.run(new Task(file, results.folder(), name, observer));
          results.publish();
          observer.done(file, summary, stem);
        }
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      String message = Failures.describe(e).toString();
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
