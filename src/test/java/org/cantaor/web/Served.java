package org.cantaor.web;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.cli.Main;
import org.cantaor.fixtures.Tools;

/** A command that serves a page, running on a thread of this JVM until it is closed. */
public final class Served implements AutoCloseable {
  private static final Pattern LINK = Pattern.compile("(http://\\S+)\\R");

  private final StringWriter output = new StringWriter();
  private final Thread thread;

  public Served(Object... arguments) {
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    PrintWriter writer = new PrintWriter(output, true);
    thread = new Thread(() -> Main.run(writer, writer, words));
    thread.setDaemon(true);
    thread.start();
  }

  public String link() throws Exception {
    Tools.await("a link", () -> LINK.matcher(output.toString()).find() || !thread.isAlive());
    return linkIn(output.toString());
  }

  /** The editor's link, once its recording is open. */
  public String readyLink() throws Exception {
    Tools.await("the editor", () -> output.toString().contains("ready") || !thread.isAlive());
    return link();
  }

  public static String linkIn(String text) {
    Matcher link = LINK.matcher(text);
    if (!link.find()) {
      throw new AssertionError("no link in: " + text);
    }
    return link.group(1);
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
