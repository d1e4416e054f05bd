package org.cantaor.cli;

import java.util.concurrent.Callable;
import org.cantaor.live.InputSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description = "Run live on 25 s of a synthesised singer and guitar. Needs no sound card.",
    footer = {"%nExamples:", "  cantaor demo", "  cantaor demo --monitor --bend channel"})
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private LiveOptions options;

  @Override
  public Integer call() {
    InputSettings input = InputSettings.demo(options.notes.channels());
    return new LiveConsole(command.commandLine(), options, input).run();
  }
}
