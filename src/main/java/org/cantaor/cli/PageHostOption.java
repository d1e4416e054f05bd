package org.cantaor.cli;

import org.cantaor.web.Address;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Who may reach a page, for every command that serves one. */
final class PageHostOption {
  /** Reads a TCP port. */
  static final class Port implements ITypeConverter<Integer> {
    private static final int HIGHEST = 65_535;

    @Override
    public Integer convert(String text) {
      if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > HIGHEST) {
        throw new TypeConversionException("a port is a number from 0 to 65535, not " + text);
      }
      return Integer.valueOf(text);
    }
  }

  @Option(
      names = "--stage-host",
      paramLabel = "ADDRESS",
      description =
          "Open the page to other devices, on this address of the computer (0.0.0.0: all)."
              + " Changing anything then needs the printed link.")
  private @Nullable String host;

  boolean given() {
    return host != null;
  }

  Address at(int port, boolean orAny) {
    return new Address(host, port, orAny);
  }
}
