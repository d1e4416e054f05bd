package org.cantaor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.TreeSet;
import org.cantaor.settings.Profile;
import org.cantaor.settings.Profile.Line;
import org.cantaor.settings.Singers;
import org.cantaor.settings.WrongSetting;
import org.cantaor.studio.Places;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * {@code --profile}: puts a profile's settings among the arguments, except those given as flags.
 */
final class ProfileOption {
  private static final String FLAG = "--profile";
  private static final Set<String> NOT_KEYS = Set.of(FLAG, "--help", "--version");

  @Option(
      names = FLAG,
      paramLabel = "FILE",
      arity = "1",
      type = Path.class,
      parameterConsumer = Expander.class,
      description =
          "A singer's settings, as lines like \"scale = E phrygian\". Flags override them."
              + " A singer of the studio may be given by name.")
  void isExpandedInPlace(Path unused) {}

  /** Where a refused value came from, such as "ana.profile line 3: ", or nothing if from a flag. */
  static String origin(ParameterException wrong) {
    OptionSpec option = wrong.getCommandLine().getCommandSpec().findOption(FLAG);
    if (option == null || !(option.parameterConsumer() instanceof Expander expander)) {
      return "";
    }
    return expander.applied.stream()
        .filter(setting -> isRefused(setting, wrong))
        .map(setting -> setting.place() + ": ")
        .findFirst()
        .orElse("");
  }

  private static boolean isRefused(Line line, ParameterException wrong) {
    if (wrong.getCause() instanceof WrongSetting refusal) {
      return refusal.settings().stream().anyMatch(it -> it.names().contains(line.key()));
    }
    return wrong.getArgSpec() instanceof OptionSpec option
        && option.longestName().equals("--" + line.key());
  }

  static final class Expander implements IParameterConsumer {
    private final List<Line> applied = new ArrayList<>();
    private boolean used;

    @Override
    @SuppressWarnings("JdkObsolete") // picocli's choice.
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      CommandLine line = command.commandLine();
      if (arguments.isEmpty() || used) {
        throw new ParameterException(line, FLAG + " takes one file");
      }
      used = true;
      List<String> typed =
          line.getParseResult().originalArgs().stream()
              .takeWhile(word -> !word.equals("--"))
              .toList();
      try {
        Path file = new Singers(Places.usual().singers()).profile(arguments.pop());
        for (Line setting : Profile.read(file)) {
          flag(setting, command)
              .filter(flag -> !isTyped(setting, typed))
              .ifPresent(
                  flag -> {
                    arguments.push(flag);
                    applied.add(setting);
                  });
        }
      } catch (IOException | IllegalArgumentException e) {
        applied.clear();
        throw new ParameterException(line, e.getMessage(), e);
      }
    }

    private static boolean isTyped(Line setting, List<String> typed) {
      String name = "--" + setting.key();
      return typed.stream().anyMatch(word -> word.equals(name) || word.startsWith(name + "="));
    }

    /** Empty for a switch that is off, and for a key that only another command uses. */
    private static Optional<String> flag(Line setting, CommandSpec command) {
      String name = "--" + setting.key();
      OptionSpec option = command.optionsMap().get(name);
      if (option == null || NOT_KEYS.contains(name)) {
        requireKnown(setting);
        return Optional.empty();
      }
      if (option.arity().min() == 0 && (setting.isOn() || setting.isOff())) {
        return setting.isOn() ? Optional.of(name) : Optional.empty();
      }
      if (option.typeInfo().isBoolean()) {
        throw Profile.wrong(setting, setting.key() + " is true or false, not " + setting.value());
      }
      if (setting.value().isEmpty()) {
        throw Profile.wrong(setting, setting.key() + " has no value");
      }
      return Optional.of(name + "=" + setting.value());
    }

    private static void requireKnown(Line setting) {
      Set<String> keys = new TreeSet<>();
      for (CommandLine command : Main.commandLine().getSubcommands().values()) {
        if (command.getCommandSpec().findOption(FLAG) != null) {
          command.getCommandSpec().options().stream()
              .map(OptionSpec::longestName)
              .filter(name -> !NOT_KEYS.contains(name))
              .forEach(name -> keys.add(name.substring(2)));
        }
      }
      if (!keys.contains(setting.key())) {
        throw Profile.wrong(
            setting,
            "unknown key \""
                + setting.key()
                + "\". The nearest is \""
                + Profile.nearest(setting.key(), keys)
                + "\"");
      }
    }
  }
}
