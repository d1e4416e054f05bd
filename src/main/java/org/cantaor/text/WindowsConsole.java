package org.cantaor.text;

import com.sun.jna.Native;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes to a Windows console as Unicode. Java's bytes would be read in the console's old code
 * page, which garbles accents. What is redirected to a file or a pipe is UTF-8.
 */
public final class WindowsConsole extends Writer {
  private static final int STANDARD_OUTPUT = -11;
  private static final int STANDARD_ERROR = -12;

  private final long handle;

  private WindowsConsole(long handle) {
    this.handle = handle;
  }

  public static boolean applies() {
    return System.getProperty("os.name", "").startsWith("Windows");
  }

  public static PrintWriter out() {
    return open(STANDARD_OUTPUT, System.out);
  }

  public static PrintWriter err() {
    return open(STANDARD_ERROR, System.err);
  }

  private static PrintWriter open(int which, PrintStream redirected) {
    Writer bytes = new OutputStreamWriter(redirected, StandardCharsets.UTF_8);
    try {
      long handle = Kernel32.GetStdHandle(which);
      boolean isConsole = Kernel32.GetConsoleMode(handle, new int[1]) != 0;
      return new PrintWriter(isConsole ? new WindowsConsole(handle) : bytes, true);
    } catch (LinkageError noNativeCalls) {
      return new PrintWriter(bytes, true);
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int[] written = new int[1];
    for (int from = offset; from < offset + length; from += written[0]) {
      char[] rest = Arrays.copyOfRange(text, from, offset + length);
      if (Kernel32.WriteConsoleW(handle, rest, rest.length, written, 0) == 0 || written[0] == 0) {
        throw new IOException("the console has closed");
      }
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  private static final class Kernel32 {
    static {
      Native.register(Kernel32.class, "kernel32");
    }

    static native long GetStdHandle(int which);

    static native int GetConsoleMode(long handle, int[] mode);

    static native int WriteConsoleW(long handle, char[] text, int length, int[] written, long none);
  }
}
