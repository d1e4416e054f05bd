package org.cantaor.notation;

import org.jspecify.annotations.Nullable;

/**
 * The notes from {@code first} until {@code end}, which share a metre or are all free.
 *
 * @param bars null in free time
 */
record Passage(int first, int end, @Nullable Bars bars) {}
