package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.SelectedChannels;
import org.cantaor.engine.Methods;
import org.cantaor.engine.SungTrack;
import org.cantaor.notes.NoteSettings;

/**
 * How the notes of a file are found.
 *
 * @param channels counted from 1. None means all
 * @param track counted from 1, or 0 for the one with singing
 */
public record AnalysisSettings(
    List<Integer> channels, int track, Methods methods, NoteSettings notes) {
  /** The file's chosen channels. */
  public AudioSource open(Path file) throws IOException {
    return SelectedChannels.of(SungTrack.open(file, track), channels);
  }
}
