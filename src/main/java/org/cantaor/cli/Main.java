package org.cantaor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cantaor.settings.WrongSetting;
import org.cantaor.text.WindowsConsole;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code cantaor} command. Exit status: 0 done, 1 something failed, 2 wrong usage. */
@Command(
    name = "cantaor",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = true)
public final class Main {
  /** In the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          StudioCommand.class,
          DemoCommand.class,
          LiveCommand.class,
          TranscribeCommand.class,
          DevicesCommand.class,
          DoctorCommand.class,
          RecoverCommand.class,
          ReviewCommand.class,
          EvaluateCommand.class,
          SeparateCommand.class,
          PatternsCommand.class,
          CompletionCommand.class);

  private static final String[] EXAMPLES = {
    "%nExamples:",
    "  cantaor studio                 sing, record and correct, in the browser",
    "  cantaor demo                   see it work, with no microphone",
    "  cantaor live --stage           sing: notes leave the MIDI port \"cantaor\"",
    "  cantaor transcribe solea.mp3   write solea.mid and solea.notes.csv",
    "  cantaor live --help            the options of one command"
  };

  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT); // Decimal points and ASCII digits, in messages as in files.
    if (WindowsConsole.applies()) {
      System.exit(run(WindowsConsole.out(), WindowsConsole.err(), arguments));
    }
    CommandLine defaults = new CommandLine(CommandLine.Model.CommandSpec.create());
    System.exit(run(defaults.getOut(), defaults.getErr(), arguments));
  }

  /** Runs one command, and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine cantaor = commandLine(arguments).setOut(out).setErr(err);
    try {
      if (arguments.length == 0) {
        cantaor.usage(err);
        return ExitCode.USAGE;
      }
      return cantaor.execute(arguments);
    } catch (OutOfMemoryError e) {
      Messages.print(err, Messages.describe(e));
      return ExitCode.SOFTWARE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Knows only the command that is named, if one is: reading them all slows the start. */
  static CommandLine commandLine(String... arguments) {
    CommandLine cantaor = new CommandLine(new Main());
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(first))
            .toList();
    for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
      CommandLine command = new CommandLine(type);
      SettingFlags.addTo(command.getCommandSpec());
      cantaor.addSubcommand(command);
    }
    cantaor
        .getCommandSpec()
        .usageMessage()
        .description("Turns singing, heard through its accompaniment, into MIDI notes.")
        .footer(EXAMPLES);
    return cantaor
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((wrong, given) -> reportUsage(wrong))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof WrongSetting) {
                return reportUsage(new ParameterException(command, failure.getMessage(), failure));
              }
              Messages.print(command.getErr(), Messages.describe(failure));
              return ExitCode.SOFTWARE;
            });
  }

  private static int reportUsage(ParameterException wrong) {
    if (wrong.getCause() instanceof IOException unreadable) {
      Messages.print(wrong.getCommandLine().getErr(), Messages.describe(unreadable));
      return ExitCode.SOFTWARE;
    }
    String message = ProfileOption.origin(wrong) + Messages.describe(wrong);
    if (wrong instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += " (did you mean " + unmatched.getSuggestions().get(0) + "?)";
    }
    CommandLine command = wrong.getCommandLine();
    String help = command.getCommandSpec().qualifiedName() + " --help";
    Messages.print(command.getErr(), message + ". See: " + help);
    return ExitCode.USAGE;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"cantaor " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
