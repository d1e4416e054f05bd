/** MIDI and OSC turned into commands. May import {@code live} and the packages above. Internal. */
package org.cantaor.control;
