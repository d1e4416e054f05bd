package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cantaor.editor.Editors;
import org.cantaor.take.TakeFolder;
import org.cantaor.web.Json;
import org.cantaor.web.Request;

/** The notes of many takes in one ZIP file, under the names that the page shows. */
record TakeArchive(TakeList list) {
  private static final int MAX_BODY_BYTES = 4 << 20;
  private static final int MAX_NAME_LETTERS = 60;
  private static final List<String> SUFFIXES = List.of(".mid", ".musicxml", ".notes.csv");

  private record Wanted(String id, String name) {
    Wanted {
      Json.require(id, "the take");
      Json.require(name, "the name");
    }
  }

  private record Order(List<Wanted> takes) {
    Order {
      takes = List.copyOf(takes);
    }
  }

  void serve(Request request) throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    Set<String> used = new HashSet<>();
    for (Wanted wanted : request.body(Order.class, MAX_BODY_BYTES).takes()) {
      TakeFolder take = list.find(wanted.id());
      Editors.catchUp(take.path());
      String stem = unused(fileName(wanted.name()), used);
      for (String suffix : SUFFIXES) {
        Path file = take.path().resolve("take" + suffix);
        if (Files.isRegularFile(file)) {
          files.put(stem + suffix, file);
        }
      }
    }
    // Not closed on a failure: the browser must not take half an archive for a whole one.
    ZipOutputStream zip =
        new ZipOutputStream(
            request.beginAnswer(HTTP_OK, "application/zip", Request.UNKNOWN_LENGTH));
    for (Map.Entry<String, Path> file : files.entrySet()) {
      zip.putNextEntry(new ZipEntry(file.getKey()));
      Files.copy(file.getValue(), zip);
    }
    zip.close();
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
