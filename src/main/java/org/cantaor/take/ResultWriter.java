package org.cantaor.take;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collection;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;

/**
 * Saves the transcription of one recording, in constant memory: it waits in a temporary journal
 * until the tuning is final. Closing without {@link #save} leaves nothing behind.
 */
public final class ResultWriter implements Closeable {
  private final Path folder;
  private final FileChannel journalFile;
  private final OutputStream journalOut;
  private final JournalWriter listener;
  private boolean missesCompas;

  /** Makes the folder if need be. Relabelled keys stay in the scale. */
  public ResultWriter(Path folder, NoteSettings settings) throws IOException {
    this.folder = folder;
    try {
      WholeFile.makeFolder(folder);
      journalFile =
          FileChannel.open(
              folder.resolve(WholeFile.partName()), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw WholeFile.cannotWrite(folder.toAbsolutePath(), e);
    }
    journalOut = new BufferedOutputStream(Channels.newOutputStream(journalFile), 1 << 16);
    listener = new JournalWriter(() -> settings, this::append);
  }

  /** Before the listener is added, so that it hears the guitar only if a file needs it. */
  public void expect(Collection<Format> formats, MidiSettings midi) {
    listener.hearsGuitar = formats.stream().anyMatch(format -> format.needsGuitar(midi));
  }

  /** It waits for the disk, and throws {@link UncheckedIOException} when that fails. */
  public PerformanceListener listener() {
    return listener;
  }

  /** Once the listener has heard the end, writes the file of each format for this name. */
  public Summary save(String name, Collection<Format> formats, MidiSettings midi)
      throws IOException {
    try {
      journalOut.flush();
    } catch (IOException e) {
      throw WholeFile.cannotWrite(folder.toAbsolutePath(), e);
    }
    Journal journal = new Journal(journalFile);
    Transcription transcription = journal.transcription(name);
    for (Format format : formats) {
      format.save(transcription, midi, format.file(folder, name));
    }
    missesCompas = transcription.missesCompas();
    return journal.summary();
  }

  /** Whether the saved files lack the bars of a compás that was asked for. */
  public boolean missesCompas() {
    return missesCompas;
  }

  @Override
  public void close() throws IOException {
    journalFile.close();
  }

  private void append(byte[] entry) {
    try {
      journalOut.write(entry);
    } catch (IOException e) {
      IOException failure = WholeFile.cannotWrite(folder.toAbsolutePath(), e);
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }
}
