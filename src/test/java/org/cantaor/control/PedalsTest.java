package org.cantaor.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cantaor.fixtures.Tools;
import org.cantaor.settings.Binding;
import org.cantaor.settings.Order;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PedalsTest {
  private final List<String> given = new CopyOnWriteArrayList<>();
  private List<Binding> bindings = List.of();
  private final Pedals pedals =
      new Pedals(
          () -> bindings,
          (order, argument) -> given.add(order + (argument == null ? "" : " " + argument)));

  /** Each message is its status, number and value, and the milliseconds since the one before. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mute=cc:64           | B0 64 127 0, B0 64 0 150, B3 64 127 3000, B3 64 0 4000 | mute; mute
      mute=cc:64           | B0 64 127 0, B0 64 0 3000, B0 64 127 3000              | mute; mute 0; mute
      mute=cc:64           | B0 64 0 0, B0 65 127 900, 90 64 127 900, B0 64 127 900 | mute
      mute=cc:64           | B0 64 127 0, B0 64 0 3, B0 64 127 3, B0 64 0 200       | mute
      mute=cc:64           | B0 64 40 0, B0 64 90 9, B0 64 127 9, B0 64 127 9       | mute
      mute=cc:64           | B0 64 127 0, B0 64 127 700                             | mute; mute
      mute=cc:64:latching  | B0 64 0 0, B0 64 127 200, B0 64 0 200                  | mute 0; mute 1; mute 0
      mute=cc:64:momentary | B0 64 127 0, B0 64 0 9000                              | mute
      next-song=cc:1       | B0 1 127 0, B0 1 0 1500                                | next-song
      next-song=cc:1       | B0 1 127 0, B0 1 0 200000                              | next-song; next-song
      panic=note:36@10     | 90 36 9 0, 99 36 9 500, 89 36 64 5000, 99 36 1 90      | panic; panic
      look/aurora=note:2   | 90 2 9 0, 90 2 0 100                                   | look/aurora
      set/sensitivity=cc:7 | B0 7 0 0, B0 7 127 9                                   | set/sensitivity 0; set/sensitivity 1
      set/transpose=cc:7   | B0 7 64 0                                              | set/transpose 0
      set/legato=cc:7      | B0 7 127 0, B0 7 0 900                                 | set/legato; set/legato 0
      """)
  void aPressIsOneCommandWhateverTheSwitch(String map, String messages, String commands) {
    bind(map);
    play(messages);

    assertThat(String.join("; ", given)).isEqualTo(commands);
  }

  @Test
  void aLearntSwitchIsKnownForItsKindAndTakesThePlaceOfWhatItWas() throws Exception {
    bind("mute=cc:1, panic=cc:64, tap=note:40");
    pedals.learn(Order.parse("mute"));
    play("B2 64 127 0, B2 64 0 100");
    pedals.learn(Order.parse("record"));
    play("99 36 80 0");
    Tools.await("a switch that stays down", () -> pedals.learning().isEmpty());

    assertThat(given)
        .containsExactly(
            "set/map tap=note:40, mute=cc:64@3:momentary",
            "set/map mute=cc:1, panic=cc:64, tap=note:40, record=note:36@10:latching");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mute=cc:128      | N up to 127
      mute             | such as mute=cc:64
      explode=cc:1     | The commands are mute, blackout, record
      set/scale=cc:1   | no knob can send
      set/input=cc:1   | restarts the analysis
      set/volume=cc:1  | no setting called "volume"
      """)
  void aWrongBindingSaysWhy(String map, String why) {
    assertThatIllegalArgumentException().isThrownBy(() -> bind(map)).withMessageContaining(why);
  }

  private void bind(String map) {
    bindings = new Values(Map.of("map", map)).get(Setting.MAP);
  }

  private void play(String messages) {
    long millis = 0;
    for (String message : messages.split(", ", -1)) {
      String[] parts = message.split(" ", -1);
      millis += Long.parseLong(parts[3]);
      pedals.hear(
          Integer.parseInt(parts[0], 16)
              | Integer.parseInt(parts[1]) << 8
              | Integer.parseInt(parts[2]) << 16,
          1_000_000 * millis);
    }
  }
}
