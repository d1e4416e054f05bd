package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.audio.AudioFile;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.SelectedChannels;
import org.cantaor.engine.Methods;
import org.cantaor.notes.NoteSettings;

/**
 * How the notes of a file are found.
 *
 * @param channels counted from 1. None means all
 */
public record AnalysisSettings(List<Integer> channels, Methods methods, NoteSettings notes) {
  /** The file's chosen channels. */
  public AudioSource open(Path file) throws IOException {
    return SelectedChannels.of(AudioFile.open(file), channels);
  }
}
