package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_OK;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cantaor.notation.Heading;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.Format;
import org.cantaor.text.Failures;
import org.cantaor.text.Json;
import org.cantaor.web.Request;
import org.jspecify.annotations.Nullable;

/** The notes of many takes in one ZIP file, under the names that the page shows. */
record TakeArchive(TakeList list) {
  static final List<Format> FORMATS = List.of(Format.MID, Format.MUSICXML, Format.NOTES);

  private static final int MAX_BODY_BYTES = 4 << 20;
  private static final int MAX_NAME_LETTERS = 60;

  /** {@code stem} begins its files' names, if {@code name} is not to. */
  record Wanted(String id, String name, @Nullable String stem) {
    Wanted {
      Json.require(id, "id");
      Json.require(name, "name");
    }
  }

  record Order(List<Wanted> takes) {
    Order {
      takes = List.copyOf(takes);
    }
  }

  void serve(Request request) throws IOException {
    List<Wanted> takes = request.body(Order.class, MAX_BODY_BYTES).takes();
    for (Wanted wanted : takes) {
      list.find(wanted.id()); // While it can still be refused in words.
    }
    // Not closed on a failure: the browser must not take half an archive for a whole one.
    ZipOutputStream zip =
        new ZipOutputStream(
            request.beginAnswer(HTTP_OK, "application/zip", Request.UNKNOWN_LENGTH));
    Set<String> used = new HashSet<>();
    for (Wanted wanted : takes) {
      String stem =
          unused(fileName(Objects.requireNonNullElse(wanted.stem(), wanted.name())), used);
      for (Format format : FORMATS) {
        add(zip, stem, wanted, format, request.language());
      }
    }
    zip.close();
  }

  /** One file that cannot be made must not cost the others, so the reason takes its place. */
  private void add(ZipOutputStream zip, String stem, Wanted wanted, Format format, String language)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    String name = stem + format.suffix();
    try {
      CorrectedTake.export(
          list.find(wanted.id()), new Heading(wanted.name(), language), format, file);
    } catch (IOException e) {
      name += ".failed.txt";
      file.reset();
      file.writeBytes(Failures.describe(e).in(language).getBytes(StandardCharsets.UTF_8));
    }
    zip.putNextEntry(new ZipEntry(name));
    file.writeTo(zip);
  }

  private static String fileName(String name) {
    String plain = name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}\\p{Cs}]|^\\.|^$", "-");
    int letters = Math.min(MAX_NAME_LETTERS, plain.codePointCount(0, plain.length()));
    return plain.substring(0, plain.offsetByCodePoints(0, letters));
  }

  /** Some disks do not tell capitals from small letters. */
  private static String unused(String stem, Set<String> used) {
    String name = stem;
    for (int number = 2; !used.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = stem + " (" + number + ")";
    }
    return name;
  }
}
