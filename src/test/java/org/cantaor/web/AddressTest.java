package org.cantaor.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "docker0 docker0=172.17.0.1;wlp2s0 wlp2s0=192.168.1.7",
        "eth4 VirtualBox Host-Only Ethernet Adapter=192.168.56.1;wlan1 Intel Wi-Fi 6 AX201=172.20.10.2",
        "net5 WireGuard Tunnel=10.2.0.2;eth1 VMware Virtual Ethernet Adapter=192.168.80.1;eth0 Realtek PCIe=10.0.0.5",
        "eth7 Hyper-V Virtual Ethernet Adapter=172.25.0.1;eth9 Hyper-V Virtual Ethernet Adapter #2=192.168.1.7",
        "eth0 Unplugged=169.254.3.3;lo Loopback=127.0.0.1"
      })
  void aPhoneIsGivenTheLastOfThese(String listed) throws UnknownHostException {
    List<Address.Adapter> adapters = new ArrayList<>();
    for (String adapter : listed.split(";")) {
      String[] parts = adapter.split("=");
      adapters.add(new Address.Adapter(parts[0], InetAddress.getByName(parts[1])));
    }
    assertThat(Address.forPhones(adapters)).isEqualTo(adapters.get(adapters.size() - 1).address());
  }
}
