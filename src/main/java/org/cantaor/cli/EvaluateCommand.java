package org.cantaor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cantaor.evaluate.Category;
import org.cantaor.evaluate.Evaluation;
import org.cantaor.evaluate.Evaluator;
import org.cantaor.evaluate.JsonOutput;
import org.cantaor.evaluate.Side;
import org.cantaor.evaluate.TextOutput;
import org.cantaor.evaluate.Tolerances;
import org.cantaor.report.Report;
import org.cantaor.text.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    description = "Compare a transcription with a reference, and name its mistakes.",
    footer = {
      "%nExamples:",
      "  cantaor evaluate teacher.mid solea.notes.csv",
      "  cantaor evaluate references/ out/ --report report.html",
      "  cantaor evaluate out/",
      "  cantaor evaluate teacher.mid solea.notes.csv --list split"
    })
final class EvaluateCommand implements Callable<Integer> {
  private static final String REFERENCE_COLUMNS = "--reference-columns";
  private static final String ESTIMATE_COLUMNS = "--estimate-columns";
  private static final int MAX_TOLERANCE_MILLIS = 10_000;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "REFERENCE",
      description = "The truth: notes, a pitch curve, sections or patterns, or a folder of them.")
  private Path reference;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ESTIMATE",
      description =
          "What to judge. Folders are paired by the name before the first dot. A folder of results given alone has its live notes held against its final notes.")
  private @Nullable Path estimate;

  @Option(
      names = "--fixed-delay",
      paramLabel = "MS",
      description = "Take this off the live notes' times first, as a DAW's track delay would.")
  private @Nullable Integer fixedDelayMillis;

  @Option(names = "--json", description = "Print the figures as JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with both piano rolls.")
  private @Nullable Path report;

  @Option(
      names = "--list",
      paramLabel = "CATEGORY",
      description =
          "Print the notes of one category: COnPOff, COnP, COn, OBOn, OBP, OBOff, split, merged,"
              + " spurious, non-detected or other.")
  private @Nullable String list;

  @Option(
      names = "--onset-tolerance",
      paramLabel = "MS",
      description = "How far an onset may be off (default: 50).")
  private double onsetMillis = 1000 * Tolerances.MIREX.onsetSeconds();

  @Option(
      names = "--pitch-tolerance",
      paramLabel = "CENTS",
      description = "How far a pitch may be off (default: 50).")
  private double pitchCents = Tolerances.MIREX.pitchCents();

  @Option(
      names = "--offset-tolerance",
      paramLabel = "MS",
      description = "How far any offset may be off (default: 50).")
  private double offsetMillis = 1000 * Tolerances.MIREX.offsetSeconds();

  @Option(
      names = "--offset-ratio",
      paramLabel = "SHARE",
      description = "Or this share of the note's length, if that is more (default: 0.2).")
  private double offsetShare = Tolerances.MIREX.offsetShare();

  @Option(
      names = "--overlap-ratio",
      paramLabel = "SHARE",
      description = "How much split or merged notes must cover each other (default: 0.4).")
  private double overlapShare = Tolerances.MIREX.overlapShare();

  @Option(
      names = REFERENCE_COLUMNS,
      paramLabel = "NAMES",
      description = "The reference's columns, such as onset,duration,hz. A - skips one.")
  private String referenceColumns = "";

  @Option(
      names = ESTIMATE_COLUMNS,
      paramLabel = "NAMES",
      description = "The estimate's columns, such as onset_ms,offset_ms,midi.")
  private String estimateColumns = "";

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    List<Category> listed = list == null ? List.of() : List.of(category(list));
    Evaluation evaluation = evaluate(remark -> Messages.print(err, remark));
    if ((report != null || list != null) && !evaluation.mean().containsKey("COn.f")) {
      Messages.print(err, "no clip has notes on both sides, so there are none to show");
    }
    if (json) {
      JsonOutput.write(evaluation, listed, out);
    } else if (listed.isEmpty()) {
      TextOutput.tables(evaluation, out);
    } else {
      TextOutput.list(evaluation, listed.get(0), out);
    }
    out.flush();
    for (String file : evaluation.unpaired()) {
      Messages.print(err, file + " has no partner, and is left out of the mean");
    }
    if (report != null) {
      Report.write(evaluation, report);
    }
    return ExitCode.OK;
  }

  private Evaluation evaluate(Consumer<String> remarks) throws IOException {
    checkPaths();
    double delayMillis = fixedDelayMillis == null ? 0 : millis("--fixed-delay", fixedDelayMillis);
    Side results =
        side(estimate == null ? reference : estimate, estimateColumns, ESTIMATE_COLUMNS)
            .withLiveDelaySeconds(delayMillis / 1000);
    return estimate == null
        ? Evaluator.againstItself(results, remarks)
        : Evaluator.evaluate(
            side(reference, referenceColumns, REFERENCE_COLUMNS), results, tolerances(), remarks);
  }

  private void checkPaths() {
    if (estimate == null && !Files.isDirectory(reference)) {
      throw wrong("give a REFERENCE and an ESTIMATE, or one folder of results");
    }
    if (estimate != null
        && Files.exists(reference)
        && Files.exists(estimate)
        && Files.isDirectory(reference) != Files.isDirectory(estimate)) {
      throw wrong("give two files or two folders, not one of each");
    }
    // So that a forgotten name does not put the page over a transcription.
    if (report != null && !report.toString().matches("(?is).*\\.html?")) {
      throw wrong("--report needs a name that ends in .html, not " + report);
    }
  }

  private Tolerances tolerances() {
    return new Tolerances(
        millis("--onset-tolerance", onsetMillis) / 1000,
        atMost(1200, "--pitch-tolerance", pitchCents),
        millis("--offset-tolerance", offsetMillis) / 1000,
        atMost(1, "--offset-ratio", offsetShare),
        atMost(1, "--overlap-ratio", overlapShare));
  }

  private double millis(String flag, double value) {
    if (value > 0 && value < 1) {
      throw wrong(flag + " is in milliseconds: " + value + " looks like seconds");
    }
    return atMost(MAX_TOLERANCE_MILLIS, flag, value);
  }

  private double atMost(int limit, String flag, double value) {
    if (!(value >= 0 && value <= limit)) {
      throw wrong(flag + " must be from 0 to " + limit + ", not " + value);
    }
    return value;
  }

  private Side side(Path path, String columns, String flag) {
    List<String> names = new ArrayList<>();
    for (String name : columns.isEmpty() ? new String[0] : columns.split(",", -1)) {
      if (Column.named(name).role() == Column.Role.OTHER && !name.strip().matches("-?")) {
        throw wrong(flag + " takes onset, offset, duration, hz, midi and -, not \"" + name + "\"");
      }
      names.add(name);
    }
    return new Side(path, names, flag);
  }

  private Category category(String name) {
    String codes =
        Arrays.stream(Category.values()).map(Category::code).collect(Collectors.joining(", "));
    return Category.named(name)
        .orElseThrow(() -> wrong("--list takes one of " + codes + ", not \"" + name + "\""));
  }

  private ParameterException wrong(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
