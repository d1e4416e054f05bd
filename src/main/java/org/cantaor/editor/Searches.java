package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.CurveNotes;
import org.cantaor.engine.Methods;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.Pitch;
import org.cantaor.music.Scale;
import org.cantaor.music.Tonality;
import org.cantaor.notes.NoteSettings;
import org.cantaor.patterns.Occurrence;
import org.cantaor.patterns.PatternFinder;
import org.cantaor.take.Sheet;
import org.cantaor.text.Json;
import org.cantaor.text.Mistake;
import org.cantaor.text.PitchCurve;
import org.cantaor.voice.KnownPitch;
import org.cantaor.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Finds notes again in a stretch of the recording or of a corrected curve, the guitar, and
 * patterns. It changes nothing: the page merges the result, so that it can be undone like any edit.
 */
record Searches(Recording recording, ReviewSettings defaults) {
  /**
   * A stretch is heard with its surroundings, for the methods' running statistics and lookahead.
   */
  private static final int BEFORE_SECONDS = 10;

  private static final int AFTER_SECONDS = 3;

  /** The settings on the page's form. A segmenter that is null suits the tracker. */
  record Choice(
      @Nullable String tracker,
      @Nullable String segmenter,
      boolean solo,
      double sensitivity,
      int minNoteMillis,
      int scale,
      @Nullable String scaleName) {}

  record Stretch(double from, double until, double tuningCents, Choice choice) {
    Stretch {
      Json.require(choice, "choice");
      Sheet.checkTuning(tuningCents);
    }
  }

  record Corrected(int firstFrame, float[] curve, double tuningCents, Choice choice) {
    Corrected {
      Json.require(choice, "choice");
      Sheet.checkTuning(tuningCents);
      Sheet.checkCurve(curve);
    }
  }

  record Curve(float[] curve) {
    Curve {
      Sheet.checkCurve(curve);
    }
  }

  /** The sheet's times count from {@code firstFrame}. */
  record Found(int firstFrame, Sheet sheet) {}

  Choice defaultChoice() {
    NoteSettings notes = defaults.notes();
    Methods methods = defaults.methods();
    boolean usual =
        methods.segmenter().equals(methods.with(methods.tracker(), null, false).segmenter());
    return new Choice(
        methods.tracker(),
        usual ? null : methods.segmenter(),
        methods.solo(),
        notes.sensitivity(),
        notes.minNoteMillis(),
        notes.scale().pitchClasses(),
        defaults.midi().score().tonality().map(Tonality::toString).orElse(null));
  }

  Found inAudio(Stretch stretch) throws IOException {
    ExcerptTranscriber transcriber = transcriber();
    checkInside(stretch.from(), stretch.until());
    Choice choice = stretch.choice();
    Methods methods = defaults.methods().with(choice.tracker(), choice.segmenter(), choice.solo());
    // Whole seconds are whole frames at any sample rate. A whole-file tracker needs all of it.
    int from = methods.needsWholeFile() ? 0 : Math.max(0, (int) stretch.from() - BEFORE_SECONDS);
    double until = methods.needsWholeFile() ? recording.seconds() : stretch.until() + AFTER_SECONDS;
    NoteSettings settings = settings(choice, stretch.tuningCents());
    return new Found(
        from * FrameClock.FRAMES_PER_SECOND,
        transcriber.transcribe(from, until, methods, settings, seconds -> {}));
  }

  GuitarPart guitar() throws IOException {
    return transcriber().guitar();
  }

  Found inCurve(Corrected corrected) {
    float[] curve = corrected.curve();
    int first = corrected.firstFrame();
    checkInside(FrameClock.seconds(first), FrameClock.seconds((double) first + curve.length));
    float[] levelsDb = new float[curve.length];
    for (int frame = 0; frame < curve.length; frame++) {
      levelsDb[frame] = (float) recording.levels().at(first + frame).levelDb();
    }
    NoteSettings settings = settings(corrected.choice(), corrected.tuningCents());
    Ornaments ornaments = new Ornaments(curve, corrected.tuningCents(), settings);
    List<Note> notes =
        CurveNotes.find(new KnownPitch(curve), levelsDb, settings).stream()
            .flatMap(note -> ornaments.writtenOut(note).stream())
            .toList();
    return new Found(first, Sheet.of(corrected.tuningCents(), notes, curve));
  }

  static List<Occurrence> patterns(Curve sung) {
    double[] seconds = new double[sung.curve().length];
    double[] hz = new double[seconds.length];
    Arrays.setAll(seconds, frame -> FrameClock.seconds(frame));
    Arrays.setAll(hz, frame -> sung.curve()[frame] > 0 ? Pitch.toHz(sung.curve()[frame]) : 0);
    return PatternFinder.find(new PitchCurve(seconds, hz));
  }

  private ExcerptTranscriber transcriber() throws Refusal {
    ExcerptTranscriber transcriber = recording.transcriber();
    if (transcriber == null) {
      throw new Refusal(HTTP_CONFLICT, "editor.no-audio");
    }
    return transcriber;
  }

  private void checkInside(double from, double until) {
    if (!(from >= 0 && until > from && until <= recording.seconds() + 1)) {
      throw new Mistake("editor.stretch-outside");
    }
  }

  private NoteSettings settings(Choice choice, double tuningCents) {
    return defaults
        .notes()
        .withSensitivity(choice.sensitivity())
        .withMinNoteMillis(choice.minNoteMillis())
        .withScale(new Scale(choice.scale()))
        .withTuningCents(OptionalDouble.of(tuningCents));
  }
}
