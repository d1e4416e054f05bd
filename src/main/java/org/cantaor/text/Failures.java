package org.cantaor.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** A failure as one line for the user. */
public final class Failures {
  private Failures() {}

  /** The result of another thread's work, or its failure on this one. */
  public static <T> T await(CompletableFuture<T> work) throws IOException {
    try {
      return work.join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof RuntimeException bug) {
        throw bug;
      }
      throw new Problem(failed, "text.plain", describe(failed));
    }
  }

  /** One that nobody foresaw is called an internal error. */
  public static Message describe(Throwable failure) {
    boolean wraps =
        failure instanceof UncheckedIOException || failure instanceof CompletionException;
    if (wraps && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure instanceof Worded worded) {
      return worded.message();
    }
    if (failure instanceof FileSystemException file && file.getOtherFile() == null) {
      return Message.of("text.about", file.getFile(), reason(file));
    }
    if (failure instanceof OutOfMemoryError) {
      return Message.of("text.out-of-memory");
    }
    if (failure instanceof IOException && failure.getMessage() != null) {
      return reason(failure);
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return Message.of("text.internal", failure + (trace.length == 0 ? "" : " in " + trace[0]));
  }

  /** For a caller to whom any {@link IllegalArgumentException} is the user's mistake. */
  public static Message describeRefusal(Throwable failure) {
    return failure instanceof IllegalArgumentException ? reason(failure) : describe(failure);
  }

  /** Without the path, which is often all that the JDK's message holds. */
  public static Message reason(Throwable failure) {
    if (failure instanceof Worded worded) {
      return worded.message();
    } else if (failure instanceof AccessDeniedException) {
      return Message.of("text.denied");
    } else if (failure instanceof NoSuchFileException) {
      return Message.of("text.no-such-file");
    } else if (failure instanceof FileAlreadyExistsException) {
      return Message.of("text.file-in-the-way");
    }
    String told = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    // Java has no error numbers, only the system's words for them.
    return switch (Objects.requireNonNullElse(told, "")) {
      case "" -> Message.plain(failure.getClass().getSimpleName());
      case "No space left on device" -> Message.of("text.disk-full");
      case "Read-only file system" -> Message.of("text.read-only");
      default -> Message.plain(told);
    };
  }
}
