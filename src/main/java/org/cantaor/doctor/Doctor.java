package org.cantaor.doctor;

import com.sun.jna.Platform;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cantaor.audio.FfmpegSupport;
import org.cantaor.doctor.Finding.Level;
import org.cantaor.jack.AudioServer;
import org.cantaor.jack.PipeWire;
import org.cantaor.live.Devices;
import org.cantaor.live.InputSettings;
import org.cantaor.midi.MidiPort;
import org.cantaor.midi.MidiPorts;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;

/** What a bug report needs to say of this machine. */
public final class Doctor {
  private Doctor() {}

  /**
   * Gives each finding as it is made.
   *
   * @param listen how long to listen to the input. Zero leaves it closed
   */
  public static void examine(InputSettings input, Duration listen, Consumer<Finding> each) {
    each.accept(versions());
    each.accept(
        FfmpegSupport.problem()
            .map(why -> new Finding("ffmpeg.none", Level.WARNING, Map.of("reason", why)))
            .orElseGet(() -> new Finding("ffmpeg.ready", Level.OK, Map.of())));
    each.accept(server());
    List<Devices.Input> inputs = Devices.inputs();
    inputs.stream().map(Doctor::listed).forEach(each);
    if (inputs.isEmpty() && "".equals(input.source())) {
      each.accept(new Finding("input.none." + system(), Level.FAILED, Map.of()));
    } else if (!listen.isZero()) {
      InputCheck.run(input, listen, each);
    }
    List<Devices.Port> ports = Devices.ports();
    for (Devices.Port port : ports) {
      each.accept(new Finding("destination.listed", Level.OK, Map.of("name", port.name())));
    }
    if (ports.isEmpty()) {
      each.accept(new Finding("destination.none", Level.OK, Map.of()));
    }
    try (MidiPort port = openVirtual()) {
      each.accept(ready(port));
      each.accept(NoteCheck.run(port));
    } catch (IOException e) {
      each.accept(noVirtualPort(Failures.describe(e)));
    }
  }

  /** For one who has just failed to make the port. */
  public static Finding noVirtualPort(Message reason) {
    return new Finding("port.none." + system(), Level.FAILED, Map.of("reason", reason));
  }

  static String system() {
    return Platform.isMac() ? "mac" : Platform.isWindows() ? "windows" : "linux";
  }

  private static MidiPort openVirtual() throws IOException {
    return new MidiPorts(null, notice -> {}).virtual();
  }

  private static Finding ready(MidiPort port) {
    return new Finding("port.ready", Level.OK, Map.of("name", port.name()));
  }

  private static Finding versions() {
    String version = Doctor.class.getPackage().getImplementationVersion();
    return new Finding(
        "versions",
        Level.OK,
        Map.of(
            "cantaor", Objects.requireNonNullElse(version, "(not packaged)"),
            "java", property("java.version") + " (" + property("java.vendor") + ")",
            "system", property("os.name") + " " + property("os.version"),
            "processor", property("os.arch"),
            "cores", String.valueOf(Runtime.getRuntime().availableProcessors())));
  }

  private static String property(String name) {
    return System.getProperty(name, "?");
  }

  private static Finding server() {
    try {
      AudioServer server = AudioServer.running();
      String name = server.name() + " " + server.version();
      return new Finding(
          "server.running", Level.OK, Map.of("name", name, "rate", "" + server.rateHz()));
    } catch (IOException e) {
      return PipeWire.isRunning()
          ? new Finding("server.unreachable", Level.WARNING, Map.of("reason", Failures.describe(e)))
          : new Finding("server.none." + system(), Level.OK, Map.of());
    }
  }

  private static Finding listed(Devices.Input input) {
    return new Finding(
        input.isDefault() ? "input.default" : "input.listed",
        Level.OK,
        Map.of("name", input.name(), "channels", "" + input.channels()));
  }
}
