package org.cantaor.notes.neural;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.neural.Overheard;

/** One performance of src/train/practice.py: its notes, and what the tracker made of it. */
record Practice(String kind, List<Note> notes, Overheard overheard) {
  /** The segmenter's parts that every lesson needs, fed by a replay. */
  final class Rig {
    final Overheard.Replay tracker = overheard.new Replay();
    final Heard heard = new Heard();
    final NoteOutput output;
    final KeyGrid grid;

    private final NoteSettings settings;
    private final FinalDecoder decoder;

    Rig(Decisions decisions, NoteSettings settings) {
      this.settings = settings;
      output = new NoteOutput(tracker.track, settings, heard);
      grid = new KeyGrid(output, decisions);
      decoder = new FinalDecoder(tracker.evidence, tracker.track, grid, output, decisions);
    }

    Heard playFinalNotes() {
      return play(true, hop -> {});
    }

    Heard play(Consumer<Integer> atEachHop) {
      return play(false, atEachHop);
    }

    private Heard play(boolean settledOnly, Consumer<Integer> atEachHop) {
      for (int hop = 0; hop < overheard.hops(); hop++) {
        output.beginHop(FrameClock.seconds(hop + 1), settings);
        tracker.advance(settledOnly);
        if (tracker.track.end() % NeuralSegmenter.FRAMES_PER_TUNING == 0) {
          output.hearAccompaniment(tracker.guitarCents(), tracker.guitarCertainty());
        }
        atEachHop.accept(hop);
        decoder.advance();
      }
      output.endLiveNotes(FrameClock.seconds(overheard.hops()));
      decoder.finish();
      return heard;
    }
  }

  /** What was overheard is kept beside each recording, for as long as the weights are the same. */
  static List<Practice> in(Path folder) throws IOException {
    int weights;
    try (InputStream in = Overheard.class.getResourceAsStream("weights.bin")) {
      weights = Arrays.hashCode(in.readAllBytes());
    }
    String ending = ".%08x.heard".formatted(weights);
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> sounds = files.filter(file -> file.toString().endsWith(".wav")).sorted().toList();
      return sounds.parallelStream().map(sound -> read(sound, ending)).toList();
    }
  }

  /** By hop, the index of the note that is sung as the hop ends, or -1. */
  int[] noteByHop() {
    int[] indices = new int[overheard.hops()];
    Arrays.fill(indices, -1);
    for (int i = 0; i < notes.size(); i++) {
      Arrays.fill(indices, hopAt(notes.get(i).onset()), hopAt(notes.get(i).offset()), i);
    }
    return indices;
  }

  int hopAt(double seconds) {
    long frames = Math.round(seconds * FrameClock.FRAMES_PER_SECOND);
    return (int) Math.max(0, Math.min(overheard.hops(), frames - 1));
  }

  double minutes() {
    return FrameClock.seconds(overheard.hops()) / 60;
  }

  private static Practice read(Path sound, String ending) {
    try {
      List<Note> notes =
          Csv.rows(beside(sound, ".ref-notes.csv")).stream()
              .map(row -> new Note(row[0], row[1], (int) Math.round(row[2]), row[2], 84))
              .toList();
      String kind = sound.getParent().getFileName().toString();
      return new Practice(kind, notes, overheard(sound, ending));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Overheard overheard(Path sound, String ending) throws IOException {
    Path kept = beside(sound, ending);
    if (!Files.exists(kept)) {
      Path partial = beside(sound, ".partial");
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
        Overheard.in(Wavs.read(sound).samples()).write(out);
      }
      Files.move(partial, kept, StandardCopyOption.ATOMIC_MOVE);
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(kept)))) {
      return Overheard.read(in);
    }
  }

  private static Path beside(Path sound, String ending) {
    return sound.resolveSibling(sound.getFileName().toString().replace(".wav", ending));
  }
}
