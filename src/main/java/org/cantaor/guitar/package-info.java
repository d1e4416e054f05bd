/** Samples to the guitar's strokes and chords. May import {@code voice}. Internal. */
package org.cantaor.guitar;
