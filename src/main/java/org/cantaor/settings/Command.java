package org.cantaor.settings;

import java.util.Locale;

/** What a running performance can be told, by a page, a key, a pedal or OSC. */
public enum Command {
  MUTE(Kind.SWITCH),
  BLACKOUT(Kind.SWITCH),
  RECORD(Kind.SWITCH),
  PANIC(Kind.PRESS),
  NEXT_SONG(Kind.PRESS),
  TAP(Kind.PRESS),
  LOOK(Kind.CHOICE),
  PRESET(Kind.CHOICE),
  SINGER(Kind.CHOICE),
  SONG(Kind.CHOICE),
  SET(Kind.SETTING);

  /** What its argument means. */
  public enum Kind {
    /** 1 or 0. Without one it turns over. */
    SWITCH,
    /** None, but 0 does nothing, since a button sends that when it is let go. */
    PRESS,
    /** A name, or a number from 1. Without one it chooses the next. */
    CHOICE,
    /** The value, as the flag takes it. */
    SETTING
  }

  private final Kind kind;

  Command(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** As a user writes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
