package org.cantaor.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;
import org.cantaor.settings.Binding;
import org.cantaor.settings.Binding.Action;
import org.cantaor.settings.Command;
import org.cantaor.settings.Order;
import org.cantaor.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Turns notes and controllers into commands as they are bound, and learns new bindings. */
public final class Pedals {
  /** A switch that has not been let go by then is a latching one. */
  private static final long LEARNING_MILLIS = 1000;

  private static final Order MAP = new Order(Command.SET, Setting.MAP.key());

  /** A message, as the control that sent it. */
  private record Touch(boolean isNote, int number, int channel, int value) {
    static Touch of(int message) {
      boolean isNote = (message & 0xF0) != ShortMessage.CONTROL_CHANGE;
      int value = (message & 0xF0) == ShortMessage.NOTE_OFF ? 0 : message >> 16 & 0x7F;
      return new Touch(
          isNote, message >> 8 & 0x7F, 1 + (message & 0x0F), isNote && value > 0 ? 127 : value);
    }

    boolean works(Binding binding) {
      return isNote == binding.isNote()
          && number == binding.number()
          && (binding.channel() == 0 || binding.channel() == channel);
    }

    Binding bound(Order order, Action action) {
      return new Binding(order, isNote, number, channel, action);
    }
  }

  private final Supplier<List<Binding>> bindings;
  private final BiConsumer<Order, @Nullable String> commands;
  private final Map<Binding, Footswitch> switches = new HashMap<>();
  private @Nullable Order learning;
  private @Nullable Touch pressed;

  Pedals(Supplier<List<Binding>> bindings, BiConsumer<Order, @Nullable String> commands) {
    this.bindings = bindings;
    this.commands = commands;
  }

  /** The next control that is worked gets this, and does nothing else. Null gives up. */
  public synchronized void learn(@Nullable Order order) {
    learning = order;
    pressed = null;
  }

  public synchronized Optional<Order> learning() {
    return Optional.ofNullable(learning);
  }

  synchronized void hear(int message, long nanos) {
    Touch touch = Touch.of(message);
    if (learning != null) {
      study(learning, touch);
      return;
    }
    List<Binding> all = bindings.get();
    if (switches.size() > all.size()) {
      switches.keySet().retainAll(all);
    }
    for (Binding binding : all) {
      if (touch.works(binding)) {
        obey(binding, touch.value(), nanos);
      }
    }
  }

  private void obey(Binding binding, int value, long nanos) {
    Order order = binding.order();
    if (order.kind() == Command.Kind.SETTING) {
      commands.accept(order, order.setting().type().step(value / 127.0));
      return;
    }
    Footswitch.Move move = switches.computeIfAbsent(binding, Footswitch::new).hear(value, nanos);
    if (move != Footswitch.Move.NONE) {
      boolean says = move != Footswitch.Move.PRESS && order.kind() == Command.Kind.SWITCH;
      commands.accept(order, says ? (move == Footswitch.Move.ON ? "1" : "0") : null);
    }
  }

  private void study(Order order, Touch touch) {
    Touch first = pressed;
    if (first == null && order.kind() == Command.Kind.SETTING) {
      keep(touch.bound(order, Action.UNKNOWN));
    } else if (first == null) {
      pressed = touch;
      CompletableFuture.delayedExecutor(LEARNING_MILLIS, TimeUnit.MILLISECONDS)
          .execute(() -> stillHeld(touch));
    } else if (touch.works(first.bound(order, Action.UNKNOWN))) {
      if (first.value() < 64 && touch.value() >= 64 && first.value() > 0) {
        pressed = null; // A pedal with a range, on its way down.
        study(order, touch);
      } else if ((touch.value() >= 64) != (first.value() >= 64)) {
        keep(touch.bound(order, Action.MOMENTARY));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A later press may be just like it.
  private synchronized void stillHeld(Touch touch) {
    if (learning != null && pressed == touch) {
      keep(touch.bound(learning, Action.LATCHING));
    }
  }

  private void keep(Binding learnt) {
    learn(null);
    switches.remove(learnt);
    Stream<Binding> others =
        bindings.get().stream()
            .filter(old -> !old.sharesControlWith(learnt) && !old.order().equals(learnt.order()));
    commands.accept(
        MAP,
        Stream.concat(others, Stream.of(learnt))
            .map(Binding::toString)
            .collect(Collectors.joining(", ")));
  }
}
