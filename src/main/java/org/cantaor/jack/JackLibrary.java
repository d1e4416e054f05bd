package org.cantaor.jack;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Finds the library whose server is running: the system's JACK library, or else PipeWire's, as
 * {@code pw-jack} would. Guarded by the lock of {@link Sessions}.
 */
final class JackLibrary {
  private static final int NO_START_SERVER = 1;

  /** Without RTLD_GLOBAL, since the two libraries have the same symbols. */
  private static final int RTLD_LAZY = 1;

  /** The versioned name lets the loader find PipeWire's library under pw-jack. */
  private static final String SYSTEMS =
      Platform.isLinux() ? "libjack.so.0" : Platform.isWindows() ? "libjack64" : "jack";

  private final Map<String, Optional<NativeLibrary>> loaded = new HashMap<>();
  private @Nullable NativeLibrary bound;
  private boolean boundIsSystems;
  private boolean periodAsked;

  /**
   * Opens a client, and leaves {@link LibJack} bound to its library.
   *
   * @param mayChange false keeps to the library of the last client
   */
  long open(String name, boolean mayChange) throws IOException {
    if (Native.POINTER_SIZE != Long.BYTES) {
      throw new Problem("jack.needs-64-bits");
    }
    boolean pipeWire = PipeWire.isRunning();
    if (pipeWire && !periodAsked) {
      periodAsked = true;
      PipeWire.askForShortPeriods();
    }
    List<NativeLibrary> candidates = mayChange || bound == null ? all(pipeWire) : List.of(bound);
    for (NativeLibrary library : candidates) {
      Object[] arguments = {name, NO_START_SERVER, null};
      long client = library.getFunction("jack_client_open").invokeLong(arguments);
      if (client != 0) {
        if (!library.equals(bound)) {
          LibJack.bind(library);
          bound = library;
          boundIsSystems = load(SYSTEMS).filter(library::equals).isPresent();
        }
        return client;
      }
    }
    if (pipeWire && PipeWire.jackLibrary().isEmpty()) {
      throw new Problem("jack.no-pipewire-library");
    }
    throw new Problem(candidates.isEmpty() ? "jack.not-installed" : "jack.no-server");
  }

  /** Whether any JACK program would find this server, without {@code pw-jack}. */
  boolean isSystems() {
    return boundIsSystems;
  }

  /** Such as "1.9.21", or "3.0.0.0 (using PipeWire 0.3.65)". JACK 1 does not tell. */
  String version() {
    try {
      return bound == null
          ? ""
          : bound.getFunction("jack_get_version_string").invokeString(new Object[0], false);
    } catch (UnsatisfiedLinkError absent) {
      return "1";
    }
  }

  private List<NativeLibrary> all(boolean pipeWire) {
    List<NativeLibrary> libraries = new ArrayList<>();
    load(SYSTEMS).ifPresent(libraries::add);
    if (pipeWire) {
      PipeWire.jackLibrary().flatMap(file -> load(file.toString())).ifPresent(libraries::add);
    }
    return libraries;
  }

  private Optional<NativeLibrary> load(String name) {
    return loaded.computeIfAbsent(name, JackLibrary::loadQuietly);
  }

  private static Optional<NativeLibrary> loadQuietly(String name) {
    Map<String, Object> options = new HashMap<>(Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));
    if (Platform.isLinux()) {
      options.put(Library.OPTION_OPEN_FLAGS, RTLD_LAZY);
    }
    try {
      NativeLibrary library = NativeLibrary.getInstance(name, options);
      // JACK would print over our messages. Its threads may be cancelled at any moment, so they
      // are given a harmless C function to call rather than a Java one.
      Pointer ignore = library.getFunction("jack_client_name_size");
      library.getFunction("jack_set_error_function").invokeVoid(new Object[] {ignore});
      library.getFunction("jack_set_info_function").invokeVoid(new Object[] {ignore});
      return Optional.of(library);
    } catch (LinkageError notInstalled) {
      return Optional.empty();
    }
  }
}
