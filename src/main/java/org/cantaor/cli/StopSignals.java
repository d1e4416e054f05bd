package org.cantaor.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cantaor.batch.ShutdownHooks;
import picocli.CommandLine.ExitCode;

/**
 * Turns Ctrl-C, SIGTERM and SIGHUP into a request to stop, which ends with the work's own status.
 */
final class StopSignals {
  private static final int PATIENCE_SECONDS = 120;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final Thread hook = new Thread(this::awaitTheEnd, "cantaor-signal");
  private volatile boolean stopWanted;

  /** From now on, {@link #ended} must be called. */
  void listen() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean stopWanted() {
    return stopWanted;
  }

  /** All has been saved and printed. */
  void ended(int exitStatus) {
    ShutdownHooks.remove(hook);
    status.complete(exitStatus);
  }

  private void awaitTheEnd() {
    stopWanted = true;
    Runtime.getRuntime()
        .halt(
            status.completeOnTimeout(ExitCode.SOFTWARE, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
  }
}
