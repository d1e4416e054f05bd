package org.cantaor.cli;

import java.util.concurrent.Callable;
import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "live",
    description = "Send the sung notes to a MIDI port as they happen, and keep the take.",
    footer = {
      "%nExamples:",
      "  cantaor live --stage --monitor",
      "  cantaor live --input Scarlett --channels 3,4 --bend mpe",
      "  cantaor live --input jack --scale \"E flamenco\" --lookahead 60",
      "  arecord -f dat | cantaor live --input - --midi IAC"
    })
final class LiveCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--input",
      paramLabel = "SOURCE",
      description =
          "Part of a device's name; jack; - for WAV on stdin; or a file, played at its own speed."
              + " Default: the system's input.")
  private String source = "";

  @Option(
      names = "--buffer",
      paramLabel = "FRAMES",
      description =
          "An ALSA or PulseAudio buffer. Raise it if audio is dropped. Default: ${DEFAULT-VALUE}.")
  private int bufferFrames = InputSettings.DEFAULT_BUFFER_FRAMES;

  @Mixin private LiveOptions options;

  @Override
  public Integer call() {
    return new LiveConsole(command.commandLine(), options, input()).run();
  }

  /** Refuses wrong flags. */
  LiveSettings settings() {
    return options.settings(input());
  }

  private InputSettings input() {
    try {
      return new InputSettings(source, options.notes.channels(), bufferFrames);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
