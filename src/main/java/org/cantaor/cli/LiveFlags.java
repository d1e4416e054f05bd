package org.cantaor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cantaor.live.LiveSettings;
import org.cantaor.studio.Flags;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The flags of {@code live} for the studio, so that both read a setting the same way. */
final class LiveFlags implements Flags {
  /** The studio has its own server and its own folder of takes. */
  private static final Set<String> NOT_SETTINGS =
      Set.of("--stage", "--stage-host", "--takes", "--profile");

  private final Map<String, OptionSpec> options = new TreeMap<>();

  LiveFlags() {
    for (OptionSpec option : new CommandLine(new LiveCommand()).getCommandSpec().options()) {
      if (!NOT_SETTINGS.contains(option.longestName())) {
        options.put(option.longestName().substring(2), option);
      }
    }
  }

  @Override
  public List<Flag> all() {
    List<Flag> flags = new ArrayList<>();
    options.forEach((key, option) -> flags.add(new Flag(key, usual(option), choices(option))));
    return flags;
  }

  @Override
  public LiveSettings parse(Map<String, String> settings) {
    List<String> arguments = new ArrayList<>();
    settings.forEach(
        (key, value) -> {
          if (!options.containsKey(key)) {
            throw new IllegalArgumentException("there is no setting called \"" + key + "\"");
          }
          arguments.add("--" + key + "=" + value);
        });
    LiveCommand live = new LiveCommand();
    try {
      new CommandLine(live)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(arguments.toArray(String[]::new));
      return live.settings();
    } catch (ParameterException wrong) {
      throw new IllegalArgumentException(withoutFlags(Messages.describe(wrong)), wrong);
    }
  }

  @Override
  public Map<String, String> read(Path profile) throws IOException {
    Map<String, String> settings = new TreeMap<>();
    for (Profile.Setting setting : Profile.read(profile)) {
      for (Map.Entry<String, OptionSpec> known : options.entrySet()) {
        OptionSpec option = known.getValue();
        boolean isSwitch = option.typeInfo().isBoolean();
        if (List.of(option.names()).contains("--" + setting.key())
            && !(isSwitch && setting.isOff())) {
          settings.put(known.getKey(), isSwitch && setting.isOn() ? "true" : setting.value());
        }
      }
    }
    return settings;
  }

  @Override
  public void write(Path profile, Map<String, String> settings) throws IOException {
    Profile.write(profile, settings);
  }

  private static String usual(OptionSpec option) {
    Object value = option.initialValue();
    return value instanceof Number || value instanceof String ? value.toString() : "";
  }

  private static List<String> choices(OptionSpec option) {
    List<String> choices = new ArrayList<>();
    if (option.completionCandidates() != null) {
      option.completionCandidates().forEach(choices::add);
    }
    choices.remove("nmf"); // It cannot run live.
    return choices;
  }

  /** The page shows the message beside the setting, to a user who has typed no flag. */
  private static String withoutFlags(String message) {
    return message
        .replaceFirst("^Invalid value for option '[^']*': ", "")
        .replaceFirst("is not an int$", "is not a whole number")
        .replaceFirst("is not a double$", "is not a number")
        .replaceAll("(?<![\\w\"'-])--(?=[a-z])", "");
  }
}
