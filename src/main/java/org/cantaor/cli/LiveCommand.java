package org.cantaor.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cantaor.settings.Setting.Scope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
@SettingFlags.Of({Scope.SOURCE, Scope.OUTPUT, Scope.SHOW, Scope.NOTES, Scope.EXPRESSION})
final class LiveCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private LiveOptions options;

  @Override
  public Integer call() throws IOException {
    return new LiveConsole(command, options, false).run();
  }
}
