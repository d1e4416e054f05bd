package org.cantaor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.cantaor.batch.PatternsJob;
import org.cantaor.patterns.Discovery;
import org.cantaor.patterns.Occurrence;
import org.cantaor.patterns.PaperMethod;
import org.cantaor.settings.Setting.Scope;
import org.cantaor.settings.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "patterns",
    description = "Find the phrases that a singer repeats, in recordings of up to 2 hours.",
    footer = {
      "%nExamples:",
      "  cantaor patterns fandango.mp3",
      "  cantaor patterns fandango.mp3 --labels --clips --out-dir study",
      "  cantaor patterns fandango.mp3 --method paper --pairs 20"
    })
@SettingFlags.Of({Scope.NOTES})
final class PatternsCommand implements Callable<Integer> {
  enum Method {
    PITCH,
    PAPER
  }

  private static final List<String> PAPER_FLAGS =
      List.of("--gap-penalty", "--gap-length", "--pairs");

  @Spec private CommandSpec command;
  @Mixin private BatchOptions batch;

  @Option(
      names = "--method",
      paramLabel = "pitch|paper",
      description =
          "pitch, the default, compares the voice's pitch curve. paper is Kroher and others 2015.")
  private Method method = Method.PITCH;

  @Option(names = "--transposed", description = "Count a repeat in another key too.")
  private boolean transposed;

  @Option(names = "--labels", description = "Also write Audacity labels, NAME.patterns.txt.")
  private boolean labels;

  @Option(
      names = "--clips",
      description = "Also write each occurrence's sound, NAME.pattern-1-1.wav and so on.")
  private boolean clips;

  @Option(
      names = "--gap-penalty",
      paramLabel = "0..1",
      description = "For paper: the cost of each step and gap frame. Default: ${DEFAULT-VALUE}.")
  private double gapPenalty = PaperMethod.PUBLISHED.gapPenalty();

  @Option(
      names = "--gap-length",
      paramLabel = "SECONDS",
      description = "For paper: the longest gap in an alignment. Default: ${DEFAULT-VALUE}.")
  private double gapSeconds = PaperMethod.PUBLISHED.gapSeconds();

  @Option(
      names = "--pairs",
      paramLabel = "K",
      description = "For paper: how many of the best pairs to keep. Default: ${DEFAULT-VALUE}.")
  private int pairs = PaperMethod.PUBLISHED.pairs();

  @Override
  public Integer call() {
    Values values = SettingFlags.read(command);
    check();
    Map<Path, Discovery> found = new ConcurrentSkipListMap<>();
    PaperMethod paper =
        method == Method.PAPER ? new PaperMethod(gapPenalty, gapSeconds, pairs) : null;
    int status =
        batch.run(
            new PatternsJob(
                SettingFlags.analysis(values, null), paper, transposed, labels, clips, found::put));
    found.forEach(this::summarise);
    return status;
  }

  private void check() {
    for (String flag : PAPER_FLAGS) {
      require(
          method == Method.PAPER || !command.commandLine().getParseResult().hasMatchedOption(flag),
          flag + " is for --method paper");
    }
    require(method == Method.PITCH || !transposed, "--transposed is not for --method paper");
    require(gapPenalty >= 0 && gapPenalty <= 1, "--gap-penalty must be from 0 to 1");
    require(gapSeconds >= 0 && gapSeconds <= 5, "--gap-length must be from 0 to 5 seconds");
    require(pairs >= 1 && pairs <= 1000, "--pairs must be from 1 to 1000");
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ParameterException(command.commandLine(), otherwise);
    }
  }

  private void summarise(Path input, Discovery discovery) {
    PrintWriter out = command.commandLine().getOut();
    if (!batch.namesOneFile()) {
      out.printf("%n%s%n", Messages.printable(input.toString()));
    }
    for (int pattern = 1; pattern <= discovery.patterns(); pattern++) {
      List<Occurrence> occurrences = discovery.ofPattern(pattern);
      out.printf(
          Locale.ROOT,
          "  pattern %d, %.1f s long, at %s%n",
          pattern,
          occurrences.stream().mapToDouble(each -> each.end() - each.start()).average().orElse(0),
          occurrences.stream().map(each -> clock(each.start())).collect(Collectors.joining(", ")));
    }
  }

  private static String clock(double seconds) {
    long tenths = Math.round(10 * seconds);
    return String.format(Locale.ROOT, "%d:%04.1f", tenths / 600, tenths % 600 / 10.0);
  }
}
