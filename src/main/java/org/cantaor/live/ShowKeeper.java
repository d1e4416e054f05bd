package org.cantaor.live;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cantaor.jack.JackClient;
import org.cantaor.jack.Patched;
import org.cantaor.midi.MidiInput;
import org.cantaor.midi.MidiPort;
import org.cantaor.midi.MidiPorts;
import org.cantaor.settings.Command;
import org.cantaor.settings.Setting;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Keeper} does for a show at each look: it keeps the controllers open and their
 * lamps right, and takes in step with the clock.
 */
final class ShowKeeper {
  private static final long REMINDER_NANOS = 1_000_000_000;

  /** A take begins so long before the clock, for a note that comes early. */
  private static final double LEAD_SECONDS = 0.3;

  final ClockReadings clock;
  final Controllers controllers;
  private final Equipment equipment;
  private final Outputs outputs;
  private final Takes takes;
  private final Supplier<LiveSettings> settings;
  private final Map<Command, Boolean> told = new EnumMap<>(Command.class); // Guarded by this.
  private final Set<String> expected = ConcurrentHashMap.newKeySet();
  private long remindedNanos = System.nanoTime();
  private boolean wasRolling;
  private boolean lackedStart;

  ShowKeeper(Equipment equipment, Outputs outputs, Takes takes, Supplier<LiveSettings> settings) {
    this.equipment = equipment;
    this.outputs = outputs;
    this.takes = takes;
    this.settings = settings;
    clock = new ClockReadings(settings);
    controllers = new Controllers(equipment, clock, outputs.echoes);
  }

  /**
   * After the outputs. Gives the failures that are news.
   *
   * @param mayShareInput whether the input's client on JACK will last
   */
  List<IOException> openControllers(boolean mayShareInput, boolean retry) {
    JackClient client =
        outputs
            .port()
            .flatMap(MidiPorts::clientOf)
            .or(() -> equipment.jackClient().filter(input -> mayShareInput))
            .filter(it -> it.name().equals(JackClient.NAME))
            .orElse(null);
    outputs.click(settings.get().show().click() == Setting.Click.MIDI);
    return controllers.follow(settings.get().show(), client, retry);
  }

  void look(@Nullable OpenInput running, Consumer<Message> notices) {
    if (!expected.isEmpty()) {
      patched().forEach(ports -> expected.removeIf(ports::expect));
    }
    if (running != null && clock.isRolling() != wasRolling) {
      wasRolling = !wasRolling;
      if (settings.get().show().takesFollowClock() && wasRolling) {
        takes.start(running, clock.secondsSinceStart() + LEAD_SECONDS);
      } else if (settings.get().show().takesFollowClock()) {
        takes.end();
      }
    }
    if (clock.isLackingStart() != lackedStart) {
      lackedStart = !lackedStart;
      if (lackedStart) {
        notices.accept(Message.of("live.clock-lacks-start"));
      }
    }
    tellStates();
  }

  /** Those that have changed, and all once a second. From any thread. */
  synchronized void tellStates() {
    if (System.nanoTime() - remindedNanos >= REMINDER_NANOS) {
      remindedNanos = System.nanoTime() - (System.nanoTime() - remindedNanos) % REMINDER_NANOS;
      told.clear();
    }
    tell(Command.MUTE, outputs.muted());
    tell(Command.BLACKOUT, outputs.dark());
    tell(Command.RECORD, takes.isRunning());
  }

  /** As {@link Patched#connections}. From any thread. */
  List<String> connections() {
    return Stream.concat(patched().flatMap(it -> it.connections().stream()), expected.stream())
        .distinct()
        .sorted()
        .toList();
  }

  void expect(List<String> connections) {
    expected.addAll(connections);
  }

  private Stream<Patched> patched() {
    return Stream.concat(
            Stream.of(outputs.port().flatMap(MidiPort::patches), equipment.jackClient()),
            controllers.inputs().stream().map(MidiInput::patches))
        .flatMap(Optional::stream);
  }

  private void tell(Command command, boolean on) {
    if (!Boolean.valueOf(on).equals(told.put(command, on))) {
      outputs.state(command, on);
    }
    controllers.show(settings.get().show().bindings(), command, on);
  }
}
