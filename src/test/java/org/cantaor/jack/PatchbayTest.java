package org.cantaor.jack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PatchbayTest implements Patchbay.Graph<String> {
  private final Patchbay<String> patchbay = new Patchbay<>();
  private final Set<String> ports = new HashSet<>(Set.of("synth"));
  private final Set<String> connected = new HashSet<>(Set.of("synth"));

  @Test
  void aPortThatIsDisconnectedAndThenGoesIsConnectedWhenItReturns() {
    assertThat(look(1)).containsExactly("synth");
    connected.clear();
    look(3);
    ports.clear();
    look(100);
    assertThat(patchbay.awaits("synth")).isTrue();
    ports.add("synth");
    assertThat(look(2)).containsExactly("synth");
  }

  @Test
  void whatTheUserDisconnectsStaysSoEvenAfterARestart() {
    look(1);
    connected.clear();
    look(20);
    patchbay.serverLost();
    assertThat(look(20)).isEmpty();
  }

  @Test
  void aKeptSynthThatRestartsBetweenTwoLooksCountsAsNew() {
    patchbay.keep(this, "synth");
    look(1);
    connected.clear();
    assertThat(look(2)).containsExactly("synth");
    ports.clear();
    connected.clear();
    look(1);
    assertThat(patchbay.hasAllKept()).isFalse();
  }

  @Test
  void aServerThatDisconnectsBeforeItStopsDoesNotMakeUsForget() {
    look(1);
    connected.clear();
    look(5);
    patchbay.serverLost();
    assertThat(look(2)).containsExactly("synth");
  }

  private Set<String> look(int times) {
    Set<String> gained = new HashSet<>();
    for (int i = 0; i < times; i++) {
      gained.addAll(patchbay.refresh(this));
    }
    return gained;
  }

  @Override
  public Set<String> connections() {
    return Set.copyOf(connected);
  }

  @Override
  public boolean exists(String port) {
    return ports.contains(port);
  }

  @Override
  public boolean connect(String port) {
    return exists(port) && (connected.add(port) || connected.contains(port));
  }
}
