package org.cantaor.cli;

import java.io.PrintWriter;
import org.cantaor.text.Failures;
import picocli.CommandLine.ParameterException;

/** The one line that a user reads. */
final class Messages {
  private Messages() {}

  static void print(PrintWriter err, Object message) {
    err.println("cantaor: " + printable(message.toString()));
    err.flush();
  }

  static void warn(PrintWriter err, Object message) {
    print(err, "warning: " + message);
  }

  /** A file's name may hold line breaks or a terminal's escape codes. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  static String describe(Throwable failure) {
    return failure instanceof ParameterException && failure.getMessage() != null
        ? failure.getMessage()
        : Failures.describe(failure).toString();
  }
}
