package org.cantaor.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.cantaor.live.OutputSettings;
import org.cantaor.live.TakeSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say where a live performance goes. */
final class OutputOptions {

  @Option(
      names = "--midi",
      paramLabel = "PORT",
      description =
          "Part of an existing port's name, or none. Default: make a virtual port named cantaor; jack or alsa says where.")
  private @Nullable String port;

  @Option(
      names = "--monitor",
      description = "Also play the notes on Java's own synthesiser. Use headphones.")
  private boolean monitor;

  @Option(
      names = "--osc",
      paramLabel = "HOST:PORT",
      converter = AddressConverter.class,
      description = "Also send notes, pitch and level as OSC.")
  private @Nullable InetSocketAddress osc;

  @Option(
      names = "--takes",
      paramLabel = "DIR",
      description =
          "Where each run makes its take folder. Default: " + TakeSettings.USUAL_FOLDER + ".")
  private @Nullable Path takes;

  @Option(
      names = "--no-audio",
      description = "Keep only the notes and the pitch curve in the take.")
  private boolean noAudio;

  OutputSettings outputs() {
    return new OutputSettings(port, monitor, osc);
  }

  TakeSettings take() {
    return new TakeSettings(takes, !noAudio);
  }

  static final class AddressConverter implements ITypeConverter<InetSocketAddress> {
    @Override
    public InetSocketAddress convert(String text) {
      try {
        return OutputSettings.parseOscAddress(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
