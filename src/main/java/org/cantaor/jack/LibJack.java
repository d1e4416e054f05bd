package org.cantaor.jack;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of JACK. Pointers are {@code long}, because JNA's direct mapping allocates
 * nothing only for primitives.
 */
final class LibJack {
  static final int PORT_IS_INPUT = 1;
  static final int PORT_IS_OUTPUT = 2;
  static final int PORT_IS_PHYSICAL = 4;
  static final String AUDIO_TYPE = "32 bit float mono audio";
  static final String MIDI_TYPE = "8 bit raw midi";

  /** Reads and writes at any address, given as the offset. */
  static final Pointer MEMORY = new Pointer(0);

  /** Called on JACK's real-time thread for each period. */
  public interface ProcessCallback extends Callback {
    int invoke(int frames, long argument);
  }

  /** Called when the server has gone, or has thrown the client out. */
  public interface ShutdownCallback extends Callback {
    void invoke(long argument);
  }

  /** A harmless C function, for a callback whose thread may be cancelled at any moment. */
  static volatile Pointer nothing = MEMORY;

  private LibJack() {}

  /** While no client is open. */
  static void bind(NativeLibrary library) {
    Native.unregister(LibJack.class);
    Native.register(LibJack.class, library);
    nothing = library.getFunction("jack_client_name_size");
  }

  /** Reads and frees a list of port names. */
  static List<String> names(@Nullable Pointer list) {
    if (list == null) {
      return List.of();
    }
    List<String> names = List.of(list.getStringArray(0, "UTF-8"));
    jack_free(list);
    return names;
  }

  static native int jack_client_close(long client);

  static native int jack_activate(long client);

  static native int jack_get_sample_rate(long client);

  static native int jack_last_frame_time(long client);

  static native int jack_set_latency_callback(long client, Pointer callback, long argument);

  static native void jack_port_get_latency_range(long port, int mode, Pointer range);

  static native void jack_port_set_latency_range(long port, int mode, Pointer range);

  static native int jack_recompute_total_latencies(long client);

  static native int jack_set_process_callback(long client, ProcessCallback callback, long argument);

  static native void jack_on_shutdown(long client, ShutdownCallback callback, long argument);

  static native long jack_port_register(
      long client, String name, String type, NativeLong flags, NativeLong bufferSize);

  static native int jack_port_unregister(long client, long port);

  static native int jack_transport_query(long client, Pointer position);

  static native String jack_port_name(long port);

  static native long jack_port_by_name(long client, String name);

  static native long jack_port_get_buffer(long port, int frames);

  static native @Nullable Pointer jack_port_get_connections(long port);

  static native int jack_get_buffer_size(long client);

  static native @Nullable Pointer jack_get_ports(
      long client, String namePattern, String typePattern, NativeLong flags);

  static native int jack_connect(long client, String source, String destination);

  static native void jack_midi_clear_buffer(long buffer);

  static native long jack_midi_max_event_size(long buffer);

  static native long jack_midi_event_reserve(long buffer, int frame, long size);

  static native int jack_midi_event_get(Pointer event, long buffer, int index);

  private static native void jack_free(Pointer memory);
}
