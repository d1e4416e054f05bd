package org.cantaor.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cantaor.audio.AudioSource;
import org.cantaor.dsp.FrameClock;
import org.cantaor.midi.MidiSettings;
import org.cantaor.take.Take;
import org.cantaor.web.Json;
import org.jspecify.annotations.Nullable;

/** Opens a recording or a take for the editor, and tells how far it has come. */
final class Loader {
  /** {@code total} is 0 while the length is not known. Both are seconds of the recording. */
  record Progress(String doing, double done, double total) {}

  /** A recording, and its sheet as it was last saved or has just been transcribed. */
  record Loaded(Recording recording, Sheet sheet) {}

  private static final String READING = "Reading the audio";

  /** Decoders of different releases may disagree a little on where a file ends. */
  private static final double LENGTH_TOLERANCE_SECONDS = 0.25;

  private final Path path;
  private final ReviewSettings settings;
  private final EditsFile edits;
  private final Optional<Take> take;
  private final Optional<Sheet> saved;
  private volatile Progress progress = new Progress(READING, 0, 0);

  /** Refuses at once what cannot be opened. */
  Loader(Path path, ReviewSettings settings, EditsFile edits) throws IOException {
    this.path = path;
    this.settings = settings;
    this.edits = edits;
    take = Files.isDirectory(path) ? Optional.of(Take.read(path)) : Optional.empty();
    if (take.isPresent()) {
      Sound.checkLength(path.toString(), take.get().summary().seconds());
    } else {
      settings.opener().open(path).close();
    }
    saved = edits.read();
  }

  Progress progress() {
    return progress;
  }

  Loaded load(Consumer<String> warnings) throws IOException {
    Recording recording = take.isPresent() ? open(take.get(), warnings) : openFile(warnings);
    try {
      if (recording.seconds() == 0) {
        throw new IOException(path + " holds no sound");
      }
      return new Loaded(recording, sheet(recording));
    } catch (IOException | RuntimeException failure) {
      recording.close();
      throw failure;
    }
  }

  private Recording openFile(Consumer<String> warnings) throws IOException {
    Sound sound = decode(path, 0, warnings);
    return new Recording(
        sound.seconds(), sound.levels(), settings.midi(), sound, transcriberOf(path));
  }

  private Recording open(Take opened, Consumer<String> warnings) throws IOException {
    double seconds = opened.summary().seconds();
    @Nullable Path audio = opened.audio().orElse(null);
    return new Recording(
        seconds,
        opened.curve(),
        settings.midi().equals(MidiSettings.DEFAULT) ? opened.midi() : settings.midi(),
        audio == null ? null : decode(audio, seconds, warnings),
        audio == null ? null : transcriberOf(audio));
  }

  private ExcerptTranscriber transcriberOf(Path audio) {
    return new ExcerptTranscriber(settings.opener(), audio);
  }

  private Sound decode(Path audio, double total, Consumer<String> warnings) throws IOException {
    try (AudioSource source = settings.opener().open(audio)) {
      Sound sound = Sound.decode(source, done -> progress = new Progress(READING, done, total));
      source.warning().ifPresent(warnings);
      return sound;
    }
  }

  private Sheet sheet(Recording recording) throws IOException {
    double seconds = recording.seconds();
    if (saved.isPresent()) {
      double savedSeconds = FrameClock.seconds(saved.get().curve().length);
      if (Math.abs(savedSeconds - seconds) > LENGTH_TOLERANCE_SECONDS) {
        throw edits.unusable(
            "they are of a recording of %s s, and this one has %s s"
                .formatted(savedSeconds, Json.rounded(seconds)));
      }
      return saved.get();
    }
    if (take.isPresent()) {
      Take sung = take.get();
      return Sheet.of(sung.summary().tuningCents(), sung.notes(), sung.curve(), seconds);
    }
    progress = new Progress("Finding the notes", 0, seconds);
    return transcriberOf(path)
        .transcribe(
            0,
            seconds,
            settings.methods(),
            settings.notes(),
            done -> progress = new Progress("Finding the notes", done, seconds));
  }
}
