package org.cantaor.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cantaor.settings.Setting.Scope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description = "Run live on 25 s of a synthesised singer and guitar. Needs no sound card.",
    footer = {"%nExamples:", "  cantaor demo", "  cantaor demo --monitor --bend channel"})
@SettingFlags.Of({Scope.OUTPUT, Scope.SHOW, Scope.NOTES, Scope.EXPRESSION})
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private LiveOptions options;

  @Override
  public Integer call() throws IOException {
    return new LiveConsole(command, options, true).run();
  }
}
