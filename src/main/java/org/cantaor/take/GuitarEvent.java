package org.cantaor.take;

/** As it was sent: a change of chord, or a stroke, whose {@code chord} is empty. */
record GuitarEvent(double seconds, double strength, String chord) {}
