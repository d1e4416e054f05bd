package org.cantaor.music;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The final notes as the result files hold them, keyed with hindsight a song at a time. */
public final class FinalKeys implements Iterator<Note> {
  private static final double BETWEEN_SONGS_SECONDS = 8;

  /** Keeps the memory constant. It is twenty minutes of melisma with no pause. */
  private static final int LONGEST_SONG_NOTES = 5000;

  private final Iterator<SettledNote> settled;
  private final double finalCents;
  private final double endSeconds;
  private final List<SettledNote> song = new ArrayList<>();
  private final Deque<Note> keyed = new ArrayDeque<>();

  private FinalKeys(Iterator<SettledNote> settled, double finalCents, double endSeconds) {
    this.settled = settled;
    this.finalCents = finalCents;
    this.endSeconds = endSeconds;
  }

  /** One note for each of a performance that ended then, with that tuning. */
  public static Iterable<Note> of(
      Iterable<SettledNote> settled, double finalCents, double endSeconds) {
    return () -> new FinalKeys(settled.iterator(), finalCents, endSeconds);
  }

  @Override
  public boolean hasNext() {
    return !keyed.isEmpty() || !song.isEmpty() || settled.hasNext();
  }

  @Override
  public Note next() {
    while (keyed.isEmpty() && settled.hasNext()) {
      SettledNote note = settled.next();
      if (endsSong(note)) {
        keySong();
      }
      song.add(note);
    }
    if (keyed.isEmpty()) {
      keySong();
    }
    return keyed.removeFirst();
  }

  private boolean endsSong(SettledNote next) {
    return song.size() == LONGEST_SONG_NOTES
        || (!song.isEmpty()
            && next.note().onset() - song.get(song.size() - 1).note().offset()
                > BETWEEN_SONGS_SECONDS);
  }

  private void keySong() {
    List<Note> notes = song.stream().map(note -> note.under(finalCents, endSeconds)).toList();
    boolean guessed = !song.isEmpty() && song.stream().allMatch(SettledNote::guessed);
    Optional<double[]> drift = guessed ? Drift.in(notes) : Optional.empty();
    for (int i = 0; i < notes.size(); i++) {
      keyed.add(drift.isPresent() ? song.get(i).on(100 * drift.get()[i]) : notes.get(i));
    }
    song.clear();
  }
}
