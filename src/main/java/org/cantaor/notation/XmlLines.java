package org.cantaor.notation;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Indented XML. A tag may hold attributes, which must be the program's own words. */
final class XmlLines {
  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  XmlLines(Writer out) {
    this.out = out;
  }

  void open(String tag) throws IOException {
    line("<" + tag + ">");
    open.push(name(tag));
  }

  /** Words in italics, "above" or "below" the staff. */
  void remark(String placement, String words) throws IOException {
    direction(placement, "words font-style=\"italic\"", words);
  }

  void direction(String placement, String tag, String words) throws IOException {
    open("direction placement=\"" + placement + "\"");
    open("direction-type");
    text(tag, words);
    close();
    close();
  }

  void close() throws IOException {
    line("</" + open.pop() + ">");
  }

  void empty(String tag) throws IOException {
    line("<" + tag + "/>");
  }

  /** The content may be anyone's. */
  void text(String tag, Object content) throws IOException {
    line("<" + tag + ">" + escape(content.toString()) + "</" + name(tag) + ">");
  }

  void line(String markup) throws IOException {
    out.append("  ".repeat(open.size())).append(markup).append('\n');
  }

  private static String name(String tag) {
    int space = tag.indexOf(' ');
    return space < 0 ? tag : tag.substring(0, space);
  }

  /** XML has no way to write most control characters, or half a surrogate pair. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = text.codePointAt(at);
      boolean unwritable =
          Character.isISOControl(letter)
              || Character.getType(letter) == Character.SURROGATE
              || letter == 0xFFFE
              || letter == 0xFFFF;
      switch (letter) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        default -> escaped.appendCodePoint(unwritable ? ' ' : letter);
      }
    }
    return escaped.toString();
  }
}
