package org.cantaor.music;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A musical key, such as E phrygian, and how notes are spelt in it. "Key" alone is a MIDI key. */
public final class Tonality {
  /** For each semitone above the tonic, its usual distance from it in fifths. */
  private static final int[] DEGREES = {0, -5, 2, -3, 4, -1, 6, 1, -4, 3, -2, 5};

  private static final int MOST_IN_A_SIGNATURE = 7;
  private static final int G_FLAT = -6;
  private static final int A_SHARP = 10;

  private final Spelling tonic;
  private final Mode mode;

  private Tonality(Spelling tonic, Mode mode) {
    this.tonic = tonic;
    this.mode = mode;
  }

  /**
   * With the tonic spelt for the simpler signature.
   *
   * @param pitchClass from 0 for C
   * @param mode one of {@link Scale#modeNames}
   * @throws IllegalArgumentException with a message for the user
   */
  public static Tonality of(int pitchClass, String mode) {
    return of(pitchClass, modeNamed(mode));
  }

  private static Tonality of(int pitchClass, Mode mode) {
    // Six sharps or six flats: F# major, but Eb minor.
    int flattest = signatureFromTonic(mode) < 0 ? -6 : -5;
    int signature =
        Math.floorMod(7 * pitchClass + signatureFromTonic(mode) - flattest, 12) + flattest;
    return new Tonality(new Spelling(signature - signatureFromTonic(mode)), mode);
  }

  /**
   * Reads a tonic and a mode, as {@link Scale#parse} does. Gb stays Gb.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Tonality parse(String text) {
    List<String> words =
        List.of(
            NoteNames.plain(text)
                .replaceAll("[\\s_-]+(?=sharp|flat|sostenido|bemol)", "")
                .replaceAll("[\\s,;_-]+", " ")
                .strip()
                .split(" ", 2));
    if (words.size() < 2) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a key: give a tonic and a mode, as in \"E phrygian\"");
    }
    int pitchClass = NoteNames.parsePitchClass(words.get(0));
    Mode mode = modeNamed(words.get(1));
    int alter =
        words.get(0).matches(".+(#|♯|sharp|sostenido)")
            ? 1
            : words.get(0).matches(".+(b|♭|flat|bemol)") ? -1 : 0;
    Spelling tonic = new Spelling(Math.floorMod(7 * (pitchClass - alter) + 1, 12) - 1 + 7 * alter);
    Tonality asGiven = new Tonality(tonic, mode);
    return Math.abs(asGiven.fifths()) <= MOST_IN_A_SIGNATURE ? asGiven : of(pitchClass, mode);
  }

  /** The key of a text that {@link Scale#parse} reads. A list of notes has none, nor chromatic. */
  public static Optional<Tonality> ofScale(String text) {
    try {
      return Optional.of(parse(text)).filter(key -> key.mode != Mode.CHROMATIC);
    } catch (IllegalArgumentException namesNoMode) {
      return Optional.empty();
    }
  }

  private static Mode modeNamed(String name) {
    Optional<Mode> mode = Mode.named(NoteNames.plain(name));
    if (mode.isEmpty()) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a mode. The modes are " + String.join(", ", Mode.mainNames()));
    }
    return mode.get();
  }

  /** From 0 for C to 11 for B. */
  public int tonic() {
    return tonic.pitchClass();
  }

  public String tonicName() {
    return tonic.toString();
  }

  /** One of {@link Scale#modeNames}. */
  public String mode() {
    return Mode.mainNames().get(List.of(Mode.values()).indexOf(mode));
  }

  /** The key signature: sharps, or flats if negative. */
  public int fifths() {
    return tonic.fifths() + signatureFromTonic(mode);
  }

  /** The church mode that has this tonic and signature: phrygian for flamenco, for example. */
  public String churchMode() {
    return List.of("locrian", "phrygian", "minor", "dorian", "mixolydian", "major", "lydian")
        .get(signatureFromTonic(mode) + 5);
  }

  public Scale scale() {
    return mode.on(tonic());
  }

  /** How a MIDI key or a pitch class is written. */
  public Spelling spell(int key) {
    int semitones = Math.floorMod(key - tonic(), 12);
    int fromTonic = DEGREES[semitones];
    boolean bright = signatureFromTonic(mode) >= -1;
    if (bright && (semitones == 1 || semitones == 8)) {
      fromTonic += 12;
    } else if (semitones == 6 && (signatureFromTonic(mode) <= -4 || mode == Mode.BLUES)) {
      fromTonic -= 12;
    }
    int place = tonic.fifths() + fromTonic;
    boolean inSignature = place >= fifths() - 1 && place <= fifths() + 5;
    // A minor key's leading note and the phrygian's raised third are the same place.
    boolean raised = !bright && place == fifths() + 8;
    if (inSignature || raised || (place >= G_FLAT && place <= A_SHARP)) {
      return new Spelling(place);
    }
    return new Spelling(place > 0 ? place - 12 : place + 12);
  }

  /** The twelve pitch classes from C. */
  public List<String> names() {
    return IntStream.range(0, 12).mapToObj(key -> spell(key).toString()).toList();
  }

  /** Such as {@code Bb3}. */
  public String name(int key) {
    Spelling spelling = spell(key);
    return spelling.toString() + spelling.octaveOf(key);
  }

  /** The same mode on another tonic. */
  public Tonality transposed(int semitones) {
    return semitones % 12 == 0 ? this : of(tonic() + semitones, mode);
  }

  private static int signatureFromTonic(Mode mode) {
    return switch (mode) {
      case LYDIAN -> 1;
      case MAJOR, MAJOR_PENTATONIC, CHROMATIC -> 0;
      case MIXOLYDIAN -> -1;
      case DORIAN -> -2;
      case MINOR, HARMONIC_MINOR, MELODIC_MINOR, MINOR_PENTATONIC, BLUES -> -3;
      case PHRYGIAN, FLAMENCO, PHRYGIAN_DOMINANT -> -4;
      case LOCRIAN -> -5;
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Tonality that && tonic.equals(that.tonic) && mode == that.mode;
  }

  @Override
  public int hashCode() {
    return Objects.hash(tonic, mode);
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return tonic + " " + mode();
  }
}
