package org.cantaor.notation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cantaor.music.Metre;
import org.cantaor.music.Tonality;

/**
 * A stretch in one key and one metre, such as a song of a long take.
 *
 * @param seconds the onset of its first note
 * @param tonality empty where there is too little to tell
 * @param bpm quarter notes a minute. Empty in free time, as is the metre
 */
public record Section(
    int firstNote,
    double seconds,
    Optional<Tonality> tonality,
    OptionalDouble bpm,
    Optional<Metre> metre) {}
