package org.cantaor.music;

/**
 * A letter with its accidental, as a place on the line of fifths.
 *
 * @param fifths 0 is C, 1 is G, -2 is Bb and 6 is F#
 */
public record Spelling(int fifths) {
  public char letter() {
    return "FCGDAEB".charAt(Math.floorMod(fifths + 1, 7));
  }

  /** Sharps, or flats if negative. */
  public int alter() {
    return Math.floorDiv(fifths + 1, 7);
  }

  public int pitchClass() {
    return Math.floorMod(7 * fifths, 12);
  }

  /** The octave goes with the letter: key 59 is B3, but Cb4. */
  public int octaveOf(int key) {
    return Math.floorDiv(key - alter(), 12) - 1;
  }

  /** Such as {@code Bb} or {@code F##}. */
  @Override
  public String toString() {
    return letter() + (alter() < 0 ? "b" : "#").repeat(Math.abs(alter()));
  }
}
