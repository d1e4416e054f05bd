package org.cantaor.midi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cantaor.jack.Patchbay;
import org.cantaor.jack.Patched;
import org.cantaor.midi.AlsaSequencer.Peer;

/** Keeps the connections of one of our ports on the ALSA sequencer. */
final class AlsaConnections implements Patched {
  private final Patchbay<String> patchbay = new Patchbay<>();
  private final AlsaSequencer sequencer;
  private final int port;
  private final String prefix;
  private final boolean isInput;

  AlsaConnections(AlsaSequencer sequencer, int port, String name, boolean isInput) {
    this.sequencer = sequencer;
    this.port = port;
    this.isInput = isInput;
    prefix = "alsa:" + name + " ";
  }

  /** Connects a port by its name or its address: now, and whenever it comes back. */
  synchronized boolean keep(String peer) {
    Ports now = new Ports();
    Optional<Peer> byAddress = now.peers.stream().filter(it -> it.address().equals(peer)).findAny();
    return patchbay.keep(now, byAddress.map(Peer::name).orElse(peer));
  }

  /** Whether any is new. */
  synchronized boolean refresh() {
    return !patchbay.refresh(new Ports()).isEmpty();
  }

  boolean hasAllKept() {
    return patchbay.hasAllKept();
  }

  @Override
  public List<String> connections() {
    return patchbay.remembered().stream().map(peer -> prefix + peer).toList();
  }

  @Override
  public boolean expect(String connection) {
    if (connection.startsWith(prefix)) {
      patchbay.expect(connection.substring(prefix.length()));
    }
    return connection.startsWith(prefix);
  }

  /** The sequencer's ports at one moment, by name. */
  private final class Ports implements Patchbay.Graph<String> {
    private final List<Peer> peers = sequencer.peers();

    @Override
    public Set<String> connections() {
      Set<String> subscribers = sequencer.subscribers(port, isInput);
      return peers.stream()
          .filter(peer -> subscribers.contains(peer.address()))
          .map(Peer::name)
          .collect(Collectors.toSet());
    }

    @Override
    public boolean exists(String name) {
      return peers.stream().anyMatch(peer -> peer.name().equals(name));
    }

    @Override
    public boolean connect(String name) {
      return peers.stream().filter(peer -> peer.name().equals(name)).anyMatch(this::subscribe);
    }

    private boolean subscribe(Peer peer) {
      return (isInput
              ? LibAsound.snd_seq_connect_from(sequencer.handle, port, peer.client(), peer.port())
              : LibAsound.snd_seq_connect_to(sequencer.handle, port, peer.client(), peer.port()))
          >= 0;
    }
  }
}
