package org.cantaor.midi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cantaor.text.Problem;

/** A client of the ALSA sequencer, and what it sees of the others. */
final class AlsaSequencer implements AutoCloseable {
  /** The name leaves out what changes at each start, such as the process in "FLUID Synth (81)". */
  record Peer(String name, int client, int port, int capabilities) {
    String address() {
      return client + ":" + port;
    }

    Destination destination() {
      return new Destination(name, address(), Destination.Api.ALSA);
    }
  }

  static final int CAN_BE_READ = 1 | 1 << 5;
  static final int CAN_BE_WRITTEN = 1 << 1 | 1 << 6;

  private static final int HIDDEN = 1 << 7;
  private static final Path DEVICE = Path.of("/dev/snd/seq");
  private static final int DUPLEX = 3;
  private static final int NON_BLOCKING = 1;
  private static final int GENERIC_MIDI_APPLICATION = 1 << 1 | 1 << 20;
  private static final int SYSTEM_CLIENT = 0;

  final Pointer handle;

  private AlsaSequencer(String name) throws IOException {
    PointerByReference opened = new PointerByReference();
    check(LibAsound.snd_seq_open(opened, "default", DUPLEX, NON_BLOCKING));
    handle = opened.getValue();
    LibAsound.snd_seq_set_client_name(handle, name);
  }

  static boolean isUsable() {
    return Files.isWritable(DEVICE);
  }

  static AlsaSequencer open(String name) throws IOException {
    // Asked first, because ALSA prints a complaint of its own.
    if (!Files.exists(DEVICE)) {
      throw new Problem("midi.no-sequencer");
    }
    if (!isUsable()) {
      throw new Problem("midi.sequencer-closed");
    }
    try {
      return new AlsaSequencer(name);
    } catch (LinkageError e) {
      throw new Problem(e, "midi.no-alsa");
    }
  }

  static List<Destination> destinations() {
    return ports(CAN_BE_WRITTEN);
  }

  /** Those of other programs that can do this. None if there is no sequencer. */
  static List<Destination> ports(int capability) {
    try (AlsaSequencer visit = open("cantaor-devices")) {
      return visit.peers().stream()
          .filter(peer -> peer.client() != SYSTEM_CLIENT)
          .filter(peer -> (peer.capabilities() & (capability | HIDDEN)) == capability)
          .filter(peer -> !peer.name().matches(MidiPorts.VIRTUAL_NAME + "(-\\w+)?:.*"))
          .map(Peer::destination)
          .toList();
    } catch (IOException noSequencer) {
      return List.of();
    }
  }

  /** The port that {@code aconnect} would take this for, such as {@code FLUID} or {@code 128:0}. */
  static Optional<Destination> byAddress(String text) {
    byte[] address = new byte[2];
    try (AlsaSequencer visit = open("cantaor-devices")) {
      if (LibAsound.snd_seq_parse_address(visit.handle, address, text) < 0) {
        return Optional.empty();
      }
    } catch (IOException noSequencer) {
      return Optional.empty();
    }
    String wanted = (address[0] & 0xFF) + ":" + (address[1] & 0xFF);
    return destinations().stream().filter(each -> each.alias().equals(wanted)).findFirst();
  }

  static String stableName(String client, String port) {
    return (client.strip() + ":" + port.strip()).replaceAll(" ?\\([\\d:]+\\)", "");
  }

  int client() {
    return LibAsound.snd_seq_client_id(handle);
  }

  int createPort(String name, int capabilities) throws IOException {
    return check(
        LibAsound.snd_seq_create_simple_port(handle, name, capabilities, GENERIC_MIDI_APPLICATION));
  }

  /** The ports of all clients. Those with one name are numbered. */
  List<Peer> peers() {
    List<Peer> peers = new ArrayList<>();
    Map<String, Integer> namesakes = new HashMap<>();
    try (Memory client = zeroed(LibAsound.snd_seq_client_info_sizeof());
        Memory port = zeroed(LibAsound.snd_seq_port_info_sizeof())) {
      LibAsound.snd_seq_client_info_set_client(client, -1);
      while (LibAsound.snd_seq_query_next_client(handle, client) >= 0) {
        int number = LibAsound.snd_seq_client_info_get_client(client);
        LibAsound.snd_seq_port_info_set_client(port, number);
        LibAsound.snd_seq_port_info_set_port(port, -1);
        while (LibAsound.snd_seq_query_next_port(handle, port) >= 0) {
          String name =
              stableName(
                  LibAsound.snd_seq_client_info_get_name(client),
                  LibAsound.snd_seq_port_info_get_name(port));
          int count = namesakes.merge(name, 1, Integer::sum);
          peers.add(
              new Peer(
                  count == 1 ? name : name + " #" + count,
                  number,
                  LibAsound.snd_seq_port_info_get_port(port),
                  LibAsound.snd_seq_port_info_get_capability(port)));
        }
      }
    }
    return peers;
  }

  /** The addresses of those who listen to one of our ports, or who write to it. */
  Set<String> subscribers(int port, boolean writers) {
    Set<String> addresses = new HashSet<>();
    try (Memory query = zeroed(LibAsound.snd_seq_query_subscribe_sizeof())) {
      LibAsound.snd_seq_query_subscribe_set_client(query, client());
      LibAsound.snd_seq_query_subscribe_set_port(query, port);
      LibAsound.snd_seq_query_subscribe_set_type(query, writers ? 1 : 0);
      for (int next = 1; LibAsound.snd_seq_query_port_subscribers(handle, query) >= 0; next++) {
        Pointer address = LibAsound.snd_seq_query_subscribe_get_addr(query);
        addresses.add((address.getByte(0) & 0xFF) + ":" + (address.getByte(1) & 0xFF));
        LibAsound.snd_seq_query_subscribe_set_index(query, next);
      }
    }
    return addresses;
  }

  @Override
  public void close() {
    LibAsound.snd_seq_close(handle);
  }

  static int check(int result) throws IOException {
    if (result < 0) {
      throw new Problem("midi.sequencer-failed", LibAsound.snd_strerror(result));
    }
    return result;
  }

  private static Memory zeroed(long bytes) {
    Memory memory = new Memory(bytes);
    memory.clear();
    return memory;
  }
}
