package org.cantaor.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cantaor.audio.AudioSource;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.ScoreSettings;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.EditsFile;
import org.cantaor.take.GuitarCollector;
import org.cantaor.take.Levels;
import org.cantaor.take.ScoreChoices;
import org.cantaor.take.Sheet;
import org.cantaor.take.Take;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/** Opens a recording or a take for the editor, and tells how far it has come. */
final class Loader {
  /** {@code total} is 0 while the length is not known. Both are seconds of the recording. */
  record Progress(Message doing, double done, double total) {}

  /** A recording, and its sheet as it was last saved or has just been transcribed. */
  record Loaded(
      Recording recording, Sheet sheet, FirstVersion first, @Nullable CorrectedTake take) {}

  /** The sheet before any edit. For a recording that is no take, it is transcribed again. */
  interface FirstVersion {
    Sheet get() throws IOException;
  }

  private static final Message READING = Message.of("editor.reading");
  private static final Message FINDING = Message.of("editor.transcribing");

  private final Path path;
  private final ReviewSettings settings;
  private final EditsFile edits;
  private final boolean overridesTakes;
  private final Optional<Take> take;
  private volatile Progress progress = new Progress(READING, 0, 0);
  private volatile boolean cancelled;

  /** Refuses at once what cannot be opened. */
  Loader(Path path, ReviewSettings settings, EditsFile edits, boolean overridesTakes)
      throws IOException {
    this.overridesTakes = overridesTakes;
    this.path = path;
    this.settings = settings;
    this.edits = edits;
    take = Files.isDirectory(path) ? Optional.of(Take.read(path)) : Optional.empty();
    if (take.isPresent()) {
      Sound.checkLength(path.toString(), take.get().summary().seconds());
    } else {
      settings.opener().open(path).close();
    }
    edits.read();
  }

  Progress progress() {
    return progress;
  }

  void cancel() {
    cancelled = true;
  }

  Loaded load(Consumer<Message> warnings) throws IOException {
    Recording recording = take.isPresent() ? open(take.get(), warnings) : openFile(warnings);
    try {
      if (recording.seconds() == 0) {
        throw new Problem("editor.no-sound", path);
      }
      CorrectedTake files = take.map(sung -> new CorrectedTake(path, sung)).orElse(null);
      FirstVersion first = files == null ? () -> transcribe(recording.seconds()) : files::first;
      Optional<Sheet> saved = edits.readOf(recording.seconds());
      return new Loaded(recording, saved.isPresent() ? saved.get() : first.get(), first, files);
    } catch (IOException | RuntimeException failure) {
      recording.close();
      throw failure;
    }
  }

  private Recording openFile(Consumer<Message> warnings) throws IOException {
    Sound sound = decode(path, 0, warnings);
    return new Recording(
        sound.seconds(), new Levels(sound.levels()), settings.midi(), sound, transcriberOf(path));
  }

  private Recording open(Take opened, Consumer<Message> warnings) throws IOException {
    double seconds = opened.summary().seconds();
    @Nullable Path audio = opened.audio().orElse(null);
    return new Recording(
        seconds,
        new Levels(opened.curve()),
        midiOf(opened),
        audio == null ? null : decode(audio, seconds, warnings),
        audio == null ? null : transcriberOf(audio));
  }

  /** As it was sung, unless other options were given. Those of the score count one by one. */
  private MidiSettings midiOf(Take opened) {
    MidiSettings given = settings.midi();
    if (!overridesTakes) {
      return opened.midi();
    }
    boolean usual = given.equals(MidiSettings.DEFAULT.withScore(given.score()));
    ScoreSettings score = ScoreChoices.over(opened.midi().score(), given.score().toText());
    GivenBeats beats = given.score().beats();
    return (usual ? opened.midi() : given)
        .withScore(beats.isEmpty() ? score : score.withBeats(beats));
  }

  private ExcerptTranscriber transcriberOf(Path audio) {
    return new ExcerptTranscriber(settings.opener(), audio);
  }

  private Sound decode(Path audio, double total, Consumer<Message> warnings) throws IOException {
    try (AudioSource source = settings.opener().open(audio)) {
      Sound sound = Sound.decode(source, done -> tellRead(done, total));
      source.warning().ifPresent(warnings);
      return sound;
    }
  }

  private Sheet transcribe(double seconds) throws IOException {
    progress = new Progress(FINDING, 0, seconds);
    GuitarCollector guitar = new GuitarCollector();
    return transcriberOf(path)
        .transcribe(
            0,
            seconds,
            settings.methods(),
            settings.notes().withFixedDelayMillis(0), // It would move the strokes.
            done -> progress = new Progress(FINDING, done, seconds),
            guitar)
        .with(guitar.until(seconds));
  }

  private void tellRead(double done, double total) {
    if (cancelled) {
      throw new UncheckedIOException(new Problem("editor.closed"));
    }
    progress = new Progress(READING, done, total);
  }
}
