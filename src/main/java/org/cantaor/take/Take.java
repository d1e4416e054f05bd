package org.cantaor.take;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;

/** A take folder, read into memory. */
public record Take(
    Optional<Path> audio,
    List<Note> notes,
    List<VoiceFrame> curve,
    GuitarPart guitar,
    Summary summary,
    MidiSettings midi) {

  /**
   * Reads a finished take.
   *
   * @throws IOException with a message for the user, also if it is unfinished or of a newer version
   */
  public static Take read(Path path) throws IOException {
    TakeFolder folder = new TakeFolder(path);
    if (!TakeFolder.isTake(path)) {
      throw new Problem("take.not-a-take", path, folder.manifest().getFileName());
    }
    MidiSettings midi = Manifest.read(folder.manifest());
    if (Files.exists(folder.unfinishedMark())) {
      throw new Problem("take.unfinished", path);
    }
    try (FileChannel file = FileChannel.open(folder.journal())) {
      Journal journal = new Journal(file);
      Transcription all = journal.transcription("");
      return new Take(
          Optional.of(folder.audio()).filter(Files::isRegularFile),
          list(all.notes()),
          list(all.curve()),
          all.guitar().get(),
          journal.summary(),
          journal.timed(midi));
    } catch (IOException | UncheckedIOException e) {
      throw new Problem(e, "text.cannot-read", folder.journal(), Failures.reason(e));
    }
  }

  private static <T> List<T> list(Iterable<T> values) {
    return StreamSupport.stream(values.spliterator(), false).toList();
  }
}
