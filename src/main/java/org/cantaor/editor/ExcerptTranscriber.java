package org.cantaor.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cantaor.audio.AudioSource;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Engine;
import org.cantaor.engine.GuitarOnly;
import org.cantaor.engine.Methods;
import org.cantaor.engine.WholeRecording;
import org.cantaor.music.FinalKeys;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.SettledNote;
import org.cantaor.music.VoiceFrame;
import org.cantaor.notes.NoteSettings;
import org.cantaor.take.GuitarCollector;
import org.cantaor.take.Sheet;

/** Runs the engine over a recording, or a stretch of it. */
record ExcerptTranscriber(ReviewSettings.Opener opener, Path file) {
  /**
   * Times in the result count from {@code from}.
   *
   * @param progress told the seconds heard so far
   */
  Sheet transcribe(
      double from,
      double until,
      Methods methods,
      NoteSettings settings,
      DoubleConsumer progress,
      PerformanceListener... others)
      throws IOException {
    Analysis.Method method =
        methods.needsWholeFile() ? tracked(from, until, methods) : methods.live();
    Collector heard = new Collector(settings, progress);
    try (AudioSource source = new Excerpt(opener.open(file), from, until)) {
      PerformanceListener[] all = Arrays.copyOf(others, others.length + 1);
      all[others.length] = heard;
      Engine.transcribe(source, method, settings, all);
    }
    return heard.sheet();
  }

  /** Of the whole recording. */
  GuitarPart guitar() throws IOException {
    GuitarCollector heard = new GuitarCollector();
    try (AudioSource source = opener.open(file)) {
      return heard.until(GuitarOnly.hear(source, heard));
    }
  }

  private Analysis.Method tracked(double from, double until, Methods methods) throws IOException {
    try (AudioSource source = new Excerpt(opener.open(file), from, until)) {
      return methods.wholeFile(WholeRecording.read(source), null, share -> {});
    }
  }

  private static final class Collector implements PerformanceListener {
    private final NoteSettings settings;
    private final DoubleConsumer progress;
    private final List<SettledNote> notes = new ArrayList<>();
    private final List<VoiceFrame> curve = new ArrayList<>();
    private double seconds;
    private double finalCents;

    Collector(NoteSettings settings, DoubleConsumer progress) {
      this.settings = settings;
      this.progress = progress;
    }

    @Override
    public void settledVoice(
        double time, boolean voiced, double pitch, double levelDb, double brightness) {
      curve.add(new VoiceFrame(time, voiced, pitch, levelDb, brightness));
      progress.accept(time);
    }

    @Override
    public void settledNote(
        double onset, double offset, int key, double pitch, int velocity, double tuningCents) {
      Note note = new Note(onset, offset, key, pitch, velocity);
      notes.add(new SettledNote(note, tuningCents, settings.scale(), settings.guessesTuning()));
    }

    @Override
    public void finished(double time, double tuningCents) {
      seconds = time;
      finalCents = tuningCents;
    }

    Sheet sheet() {
      List<Note> labelled = new ArrayList<>();
      FinalKeys.of(notes, finalCents, seconds).forEach(labelled::add);
      return Sheet.of(finalCents, labelled, curve, seconds);
    }
  }
}
