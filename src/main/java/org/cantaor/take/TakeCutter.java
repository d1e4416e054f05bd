package org.cantaor.take;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cantaor.dsp.FrameClock;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.ScoreSettings;
import org.cantaor.text.Json;
import org.cantaor.text.Mistake;
import org.cantaor.text.Problem;

/** Makes a take of each song in a long one, with its sound and its edits. The long one stays. */
public final class TakeCutter {
  /** It lasts until the next begins. */
  public record Song(double start, String name) {
    public Song {
      Json.require(name, "name");
    }
  }

  private static final double SHORTEST_SECONDS = 1;

  private final TakeFolder source;
  private final Take take;
  private final Optional<Sheet> edits;

  public TakeCutter(TakeFolder source) throws IOException {
    this.source = source;
    take = Take.read(source.path());
    edits = new EditsFile(source.path()).readOf(take.summary().seconds());
  }

  /** Where its songs after the first begin: as marked in the editor, or else as it seems. */
  public List<Double> suggestions() {
    Sheet sheet = edits.orElseGet(() -> Sheet.of(take));
    List<Double> marked =
        List.copyOf(SongChoices.apart(sheet.score()).tailMap(0.0, false).keySet());
    return marked.isEmpty() ? SongBreaks.of(sheet.sung(), sheet.guitar()) : marked;
  }

  /** The songs are in order. If one cannot be made, none is left. */
  public List<TakeFolder> cut(List<Song> songs, Path takes) throws IOException {
    List<Span> spans = spansOf(songs);
    if (takes.toFile().getUsableSpace() < 1.2 * source.audio().toFile().length()) {
      throw WholeFile.cannotWrite(takes, new Problem("take.nearly-full"));
    }
    LocalDateTime started =
        LocalDateTime.ofInstant(TakeGlance.started(source), ZoneId.systemDefault());
    List<TakeFolder> made = new ArrayList<>();
    try {
      for (Span span : spans) {
        TakeFolder part = TakeFolder.create(takes, started.plusSeconds((long) span.from()));
        made.add(part);
        fill(part, span);
        TakeLabel.write(part, songs.get(made.size() - 1).name());
      }
      return made;
    } catch (IOException | RuntimeException e) {
      for (TakeFolder part : made) {
        part.delete();
      }
      throw e;
    }
  }

  private List<Span> spansOf(List<Song> songs) {
    if (songs.isEmpty() || songs.size() > SongChoices.MOST_SONGS) {
      throw new Mistake("take.count-of-songs", SongChoices.MOST_SONGS);
    }
    List<Span> spans = new ArrayList<>();
    double until = take.summary().seconds();
    for (int at = songs.size() - 1; at >= 0; at--) {
      Json.require(songs.get(at), "song");
      double from =
          FrameClock.seconds(Math.rint(songs.get(at).start() * FrameClock.FRAMES_PER_SECOND));
      if (!(from >= 0 && until - from >= SHORTEST_SECONDS)) {
        throw new Mistake("take.song-out-of-place", at + 1);
      }
      spans.add(0, new Span(from, until));
      until = from;
    }
    return spans;
  }

  private void fill(TakeFolder part, Span span) throws IOException {
    try (TakeLock lock = TakeLock.create(part);
        FileChannel journal = FileChannel.open(source.journal())) {
      WholeFile.write(part.journal(), out -> new Journal(journal).copy(span, out));
      MidiSettings midi = take.midi();
      Manifest.write(
          part.manifest(),
          midi.withScore(ScoreSettings.fromText(span.ofScore(midi.score().toText()))));
      if (take.audio().isPresent()) {
        GrowingWav.copy(source.audio(), span, part.audio());
      }
      Recovery.finish(part);
      lock.markFinished();
    }
    if (edits.isPresent()) {
      new EditsFile(part.path()).save(span.of(edits.get(), new Levels(take.curve())));
      CorrectedTake.catchUp(part);
    }
  }
}
