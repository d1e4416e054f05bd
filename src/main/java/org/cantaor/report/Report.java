package org.cantaor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cantaor.evaluate.Category;
import org.cantaor.evaluate.Clip;
import org.cantaor.evaluate.Evaluation;
import org.cantaor.evaluate.JudgedNote;
import org.cantaor.music.Note;
import org.cantaor.take.WholeFile;
import org.cantaor.text.Json;
import org.cantaor.web.Assets;

/** An evaluation as one HTML file that needs no other, and no server. */
public final class Report {
  private static final List<String> STYLES = List.of("/web/theme.css", "/report/report.css");

  /** Joined into one module, each after those that it imports. */
  private static final List<String> MODULES =
      List.of(
          "/web/numbers.js",
          "/web/dom.js",
          "/web/language.js",
          "/web/names.js",
          "/web/surface.js",
          "/web/viewport.js",
          "/web/roll.js",
          "/web/navigation.js",
          "/report/rolls.js",
          "/report/report.js");

  private record Kind(String code, String title) {
    Kind(Category category) {
      this(category.code(), "report.category." + category.title().replace(' ', '-'));
    }
  }

  /** A note is [onset, offset, pitch, categories…], the most telling category first. */
  private record ClipData(
      String name,
      List<List<Number>> reference,
      List<List<Number>> estimate,
      Map<String, Double> figures) {}

  private record Data(
      List<Kind> categories,
      List<ClipData> clips,
      Map<String, Double> mean,
      List<String> unpaired) {}

  private Report() {}

  public static void write(Evaluation evaluation, Path file) throws IOException {
    Data data =
        new Data(
            Arrays.stream(Category.values()).map(Kind::new).toList(),
            evaluation.clips().stream().map(Report::clip).toList(),
            finite(evaluation.mean()),
            evaluation.unpaired());
    String modules = join(MODULES).replaceAll("(?m)^import [^;]*;\\R", "");
    // The users' names go in last, so that none is taken for a placeholder.
    String page =
        join(List.of("/report/page.html"))
            .replace("<!-- styles -->", "<style>\n" + join(STYLES) + "</style>")
            .replace("<!-- modules -->", "<script type=\"module\">\n" + modules + "</script>")
            .replace(
                "<!-- data -->",
                "<script id=\"data\" type=\"application/json\">" + Json.write(data) + "</script>");
    WholeFile.write(file, out -> out.write(page.getBytes(UTF_8)));
  }

  private static ClipData clip(Clip clip) {
    return new ClipData(
        clip.name(),
        clip.reference().stream().map(Report::note).toList(),
        clip.estimate().stream().map(Report::note).toList(),
        finite(clip.figures()));
  }

  private static List<Number> note(JudgedNote judged) {
    Note note = judged.note();
    return Stream.<Number>concat(
            Stream.of(note.onset(), note.offset(), note.pitch()).map(Json::rounded),
            judged.categories().stream().sorted().map(List.of(Category.values())::indexOf))
        .toList();
  }

  private static Map<String, Double> finite(Map<String, Double> figures) {
    Map<String, Double> kept = new LinkedHashMap<>(figures);
    kept.values().removeIf(value -> !Double.isFinite(value));
    return kept;
  }

  private static String join(List<String> paths) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String path : paths) {
      text.append(new String(Assets.read(path), UTF_8));
    }
    return text.toString();
  }
}
