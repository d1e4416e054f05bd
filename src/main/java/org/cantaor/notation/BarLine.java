package org.cantaor.notation;

/**
 * The start of a written measure.
 *
 * @param number as printed. An upbeat has that of the bar before it, or 0
 * @param seconds never negative
 * @param free whether the measure is a phrase in free time, and no bar
 */
public record BarLine(int number, double seconds, boolean free) {}
