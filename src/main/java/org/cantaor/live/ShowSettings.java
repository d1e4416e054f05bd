package org.cantaor.live;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.cantaor.settings.Binding;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.jspecify.annotations.Nullable;

/**
 * How a performance is controlled, kept in time and shown. What is empty or null is off.
 *
 * @param control part of a MIDI input's name, or {@code midi} for a virtual one
 * @param clock the same, or {@code jack} for its transport
 * @param lamps part of a MIDI output's name
 */
public record ShowSettings(
    String control,
    List<Binding> bindings,
    String lamps,
    @Nullable InetSocketAddress oscIn,
    String clock,
    boolean recordsWithClock,
    Setting.Click click,
    int countInBars,
    String look,
    String colours) {
  public static final ShowSettings NONE = of(new Values(Map.of()));

  static ShowSettings of(Values values) {
    return new ShowSettings(
        values.text(Setting.CONTROL),
        values.find(Setting.MAP).orElse(List.of()),
        values.text(Setting.LAMPS),
        values.find(Setting.OSC_IN).orElse(null),
        values.text(Setting.CLOCK),
        values.isOn(Setting.RECORD_WITH_CLOCK),
        values.get(Setting.CLICK),
        values.get(Setting.COUNT_IN),
        values.find(Setting.LOOK).orElse(""),
        values.find(Setting.COLOURS).orElse(""));
  }

  boolean takesFollowClock() {
    return recordsWithClock && !clock.isEmpty();
  }
}
