package org.cantaor.cli;

import java.io.PrintWriter;
import java.util.List;
import org.cantaor.live.Devices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "devices",
    description = "List audio inputs and MIDI ports, and what a virtual port needs.")
final class DevicesCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    list("Audio inputs, for --input", Devices.audioInputs());
    list("MIDI ports, for --midi", Devices.ports().stream().map(Devices.Port::name).toList());
    list("MIDI inputs, for --control and --clock", Devices.midiInputs());
    list("The virtual port \"cantaor\"", Devices.virtualPortReport());
  }

  private void list(String heading, List<String> lines) {
    PrintWriter out = command.commandLine().getOut();
    out.println(heading + ":");
    for (String line : lines.isEmpty() ? List.of("none") : lines) {
      out.println("  " + Messages.printable(line));
    }
  }
}
