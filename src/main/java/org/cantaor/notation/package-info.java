/**
 * Final notes to key, tempo, bars and a written score. {@link org.cantaor.notation.Score} is the
 * way in. May import {@code music}, {@code dsp} and {@code midi}. Internal.
 */
package org.cantaor.notation;
