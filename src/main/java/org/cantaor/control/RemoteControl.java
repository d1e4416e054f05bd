package org.cantaor.control;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cantaor.live.Commands;
import org.cantaor.live.Performance;
import org.cantaor.live.Remote;
import org.cantaor.osc.OscReceiver;
import org.cantaor.settings.Command;
import org.cantaor.settings.Order;
import org.cantaor.settings.Preset;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Type;
import org.jspecify.annotations.Nullable;

/** Gives a performance's commands their OSC addresses, and their pedals. */
public final class RemoteControl implements Remote {
  private static final String PREFIX = "/cantaor/control/";

  public final Pedals pedals;
  private final Commands commands;

  public RemoteControl(Performance performance, Commands commands) {
    this.commands = commands;
    pedals = new Pedals(() -> performance.show().bindings(), commands::tell);
  }

  @Override
  public void heard(int message, long nanos) {
    pedals.hear(message, nanos);
  }

  @Override
  public Map<String, OscReceiver.Method> oscMethods() {
    List<Order> orders = new ArrayList<>();
    Arrays.stream(Command.values())
        .filter(command -> command != Command.SET)
        .forEach(command -> orders.add(new Order(command, "")));
    Setting.LOOKS.forEach(look -> orders.add(new Order(Command.LOOK, look)));
    Preset.ALL.forEach(preset -> orders.add(new Order(Command.PRESET, preset.key())));
    Setting.all().stream()
        .filter(setting -> !setting.is(Setting.Trait.RESTARTS))
        .flatMap(setting -> setting.names().stream())
        .forEach(name -> orders.add(new Order(Command.SET, name)));
    Map<String, OscReceiver.Method> methods = new LinkedHashMap<>();
    orders.forEach(
        order -> methods.put(PREFIX + order, value -> commands.tell(order, text(order, value))));
    return methods;
  }

  /** Many desks can send only floats. */
  private static @Nullable String text(Order order, @Nullable Object value) {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      return value == null ? null : value.toString();
    }
    boolean whole =
        order.command() == Command.SET && order.setting().type().kind() == Type.Kind.WHOLE;
    return new BigDecimal(number.toString())
        .setScale(whole ? 0 : 4, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
