package org.cantaor.settings;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.cantaor.settings.Command.Kind;
import org.cantaor.text.Mistake;

/**
 * A command with what follows its slash, as in {@code set/scale} or {@code look/aurora}.
 *
 * @param target empty if nothing does
 */
public record Order(Command command, String target) {
  /** Throws an {@link IllegalArgumentException} with a message for the user. */
  public static Order parse(String text) {
    String[] parts = text.strip().split("/", 2);
    String target = parts.length == 2 ? parts[1] : "";
    Command command =
        Arrays.stream(Command.values())
            .filter(it -> it.toString().equalsIgnoreCase(parts[0]))
            .filter(it -> target.isEmpty() || it.kind() == Kind.CHOICE || it == Command.SET)
            .findFirst()
            .orElseThrow(() -> new Mistake("settings.no-command", text, names()));
    if (command == Command.SET) {
      Setting<?> setting =
          Setting.called(target).orElseThrow(() -> new Mistake("settings.unknown", target));
      if (setting.is(Setting.Trait.RESTARTS)) {
        throw new Mistake("settings.not-while-running", target);
      }
    }
    return new Order(command, target);
  }

  /** That of a {@code set}. */
  public Setting<?> setting() {
    return Setting.called(target).orElseThrow();
  }

  /** A switch among the settings is worked as any other. */
  public Kind kind() {
    if (command == Command.SET) {
      return setting().type().kind() == Type.Kind.SWITCH ? Kind.SWITCH : Kind.SETTING;
    }
    return target.isEmpty() ? command.kind() : Kind.PRESS;
  }

  @Override
  public String toString() {
    return target.isEmpty() ? command.toString() : command + "/" + target;
  }

  private static String names() {
    return Arrays.stream(Command.values()).map(Command::toString).collect(Collectors.joining(", "))
        + "/NAME";
  }
}
