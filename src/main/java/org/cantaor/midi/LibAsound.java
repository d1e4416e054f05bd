package org.cantaor.midi;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;

/** The part of ALSA's C interface that a sequencer port needs. */
final class LibAsound {
  static {
    Native.register(LibAsound.class, "libasound.so.2");
  }

  private LibAsound() {}

  static native int snd_seq_open(PointerByReference handle, String name, int streams, int mode);

  static native int snd_seq_close(Pointer handle);

  static native int snd_seq_set_client_name(Pointer handle, String name);

  static native int snd_seq_create_simple_port(
      Pointer handle, String name, int capabilities, int type);

  static native int snd_seq_parse_address(Pointer handle, byte[] address, String text);

  static native int snd_seq_connect_to(Pointer handle, int port, int toClient, int toPort);

  static native int snd_seq_event_output_direct(Pointer handle, Pointer event);

  static native int snd_seq_connect_from(Pointer handle, int port, int fromClient, int fromPort);

  static native int snd_seq_event_input(Pointer handle, long[] event);

  static native int snd_seq_poll_descriptors(Pointer handle, Pointer into, int room, short events);

  static native int snd_seq_client_id(Pointer handle);

  static native int snd_seq_client_info_sizeof();

  static native void snd_seq_client_info_set_client(Pointer info, int client);

  static native int snd_seq_client_info_get_client(Pointer info);

  static native String snd_seq_client_info_get_name(Pointer info);

  static native int snd_seq_query_next_client(Pointer handle, Pointer info);

  static native int snd_seq_port_info_sizeof();

  static native void snd_seq_port_info_set_client(Pointer info, int client);

  static native void snd_seq_port_info_set_port(Pointer info, int port);

  static native int snd_seq_port_info_get_port(Pointer info);

  static native String snd_seq_port_info_get_name(Pointer info);

  static native int snd_seq_port_info_get_capability(Pointer info);

  static native int snd_seq_query_next_port(Pointer handle, Pointer info);

  static native int snd_seq_query_subscribe_sizeof();

  static native void snd_seq_query_subscribe_set_client(Pointer query, int client);

  static native void snd_seq_query_subscribe_set_port(Pointer query, int port);

  static native void snd_seq_query_subscribe_set_type(Pointer query, int type);

  static native void snd_seq_query_subscribe_set_index(Pointer query, int index);

  static native Pointer snd_seq_query_subscribe_get_addr(Pointer query);

  static native int snd_seq_query_port_subscribers(Pointer handle, Pointer query);

  static native int snd_midi_event_new(NativeLong bufferSize, PointerByReference encoder);

  static native void snd_midi_event_free(Pointer encoder);

  static native int snd_midi_event_encode_byte(Pointer encoder, int datum, Pointer event);

  static native void snd_midi_event_no_status(Pointer decoder, int always);

  /** This and the event's address are for 64 bits. */
  static native int snd_midi_event_decode(Pointer decoder, byte[] into, long room, long event);

  static native String snd_strerror(int error);

  static final class Libc {
    static {
      Native.register(Libc.class, Platform.C_LIBRARY_NAME);
    }

    private Libc() {}

    static native int poll(Pointer descriptors, long count, int timeoutMillis);
  }
}
