/**
 * Checks this machine's audio and MIDI, and words each fault with its fix, for any front end. May
 * import {@code live} and the packages above it. Internal.
 */
package org.cantaor.doctor;
