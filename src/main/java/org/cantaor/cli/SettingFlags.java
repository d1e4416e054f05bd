package org.cantaor.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cantaor.batch.AnalysisSettings;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Type;
import org.cantaor.settings.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The table of settings as flags. */
final class SettingFlags {
  /** Gives a command the flags of these scopes. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Of {
    Setting.Scope[] value();
  }

  private SettingFlags() {}

  static void addTo(CommandSpec command) {
    Of scopes = command.userObject().getClass().getAnnotation(Of.class);
    if (scopes != null) {
      Setting.all().stream()
          .filter(setting -> List.of(scopes.value()).contains(setting.scope()))
          .forEach(setting -> command.addOption(flag(setting)));
    }
  }

  /** Refuses any wrong value now, before work begins. */
  static Values read(CommandSpec command) {
    Map<String, String> texts = new HashMap<>();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (option.userObject() instanceof Setting<?> setting) {
        Object value = option.getValue();
        texts.put(
            setting.key(),
            value instanceof String[] all ? String.join(", ", all) : value.toString());
      }
    }
    Values values = new Values(texts);
    values
        .methods(null)
        .warning()
        .ifPresent(line -> Messages.warn(command.commandLine().getErr(), line));
    return values;
  }

  /** With another segmenter than the tracker's, unless the user has named one. */
  static AnalysisSettings analysis(Values values, @Nullable String usualSegmenter) {
    return new AnalysisSettings(
        values.channels(), values.audioTrack(), values.methods(usualSegmenter), values.notes());
  }

  private static OptionSpec flag(Setting<?> setting) {
    Type<?> type = setting.type();
    String usual = setting.shownUsual("en");
    String choices = type.choices().isEmpty() ? "" : " One of: ${COMPLETION-CANDIDATES}.";
    Class<?> texts = setting.is(Setting.Trait.REPEATS) ? String[].class : String.class;
    return OptionSpec.builder(
            setting.names().stream().map(name -> "--" + name).toArray(String[]::new))
        .userObject(setting)
        .type(type.kind() == Type.Kind.SWITCH ? boolean.class : texts)
        .paramLabel(type.label())
        .completionCandidates(type.choices().isEmpty() ? null : type.choices())
        .description(
            setting.help("en") + choices + (usual.isEmpty() ? "" : " Default: " + usual + "."))
        .build();
  }
}
