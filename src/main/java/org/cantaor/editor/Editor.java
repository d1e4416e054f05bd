package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.cantaor.engine.Methods;
import org.cantaor.music.GuitarPart;
import org.cantaor.notation.Heading;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.EditsFile;
import org.cantaor.take.Exports;
import org.cantaor.take.Format;
import org.cantaor.take.Sheet;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.jspecify.annotations.Nullable;

/** What the editor page may ask of an open recording. */
final class Editor implements Closeable {
  /** Room for the curve and notes of the longest recording. */
  static final int MAX_BODY_BYTES = 24 << 20;

  private static final List<Format> FORMATS =
      List.of(
          Format.MID,
          Format.MUSICXML,
          Format.NOTES,
          Format.F0,
          Format.CHORDS,
          Format.TONY,
          Format.AUDACITY);

  /**
   * {@code revision} is that of the sheet that was edited. The curve and the guitar are sent only
   * if they changed.
   */
  record Change(
      String revision,
      double tuningCents,
      List<Sheet.Entry> notes,
      float @Nullable [] curve,
      List<Sheet.Correction> corrections,
      Map<String, String> score,
      @Nullable GuitarPart guitar) {}

  /** With a {@code warning} if the edits were saved, but the take's own files were not. */
  private record Saved(String revision, @Nullable Message warning) {}

  private record Opening(
      double seconds,
      boolean hasAudio,
      String revision,
      Sheet sheet,
      Searches.Choice choice,
      List<String> trackers,
      List<String> segmenters,
      Map<String, String> suffixes,
      Map<String, String> score) {}

  private interface Search {
    Object run() throws IOException;
  }

  interface Route {
    void serve(Editor editor, Request request) throws IOException;
  }

  static final Map<String, Route> ROUTES =
      Map.ofEntries(
          Map.entry("GET /api/sheet", (it, asked) -> asked.answerJson(it.opening())),
          Map.entry(
              "GET /api/revision",
              (it, asked) -> asked.answerJson(new Saved(it.opening().revision(), null))),
          Map.entry("GET /api/audio", (it, asked) -> it.sound().playback().serve(asked)),
          Map.entry("GET /api/tile", (it, asked) -> it.sound().tiles().serve(asked)),
          Map.entry("POST /api/sheet", Editor::serveChange),
          Map.entry("POST /api/first-version", (it, asked) -> it.search(asked, it::firstVersion)),
          Map.entry("POST /api/export", (it, asked) -> it.export(asked, 0)),
          Map.entry("POST /api/export-stretch", Editor::serveExportOfStretch),
          Map.entry("POST /api/score", Editor::serveScore),
          Map.entry("POST /api/transcribe", Editor::serveTranscription),
          Map.entry("POST /api/guitar", (it, asked) -> it.search(asked, it.searches::guitar)),
          Map.entry("POST /api/patterns", Editor::servePatterns),
          Map.entry("POST /api/notes", Editor::serveCurveNotes));

  private final Recording recording;
  private final ScoreView.Maker scores;
  private final Loader.FirstVersion first;
  private final @Nullable CorrectedTake take;
  private final EditsFile edits;
  private final Searches searches;
  private final Supplier<String> title;

  /** Searches take turns, so that they cannot use up the memory. Saving never waits for them. */
  private final Object searching = new Object();

  private Sheet sheet;
  private String revision;
  private boolean closed;

  Editor(Loader.Loaded loaded, EditsFile edits, ReviewSettings settings, Supplier<String> title) {
    this.edits = edits;
    this.title = title;
    recording = loaded.recording();
    scores = new ScoreView.Maker(recording);
    first = loaded.first();
    take = loaded.take();
    sheet = loaded.sheet();
    revision = EditsFile.revision(sheet);
    searches = new Searches(recording, settings);
  }

  private void serveChange(Request request) throws IOException {
    request.answerJson(save(request.body(Change.class, MAX_BODY_BYTES)));
  }

  /** The page makes it an edit, so that restoring can be undone. */
  private Sheet firstVersion() throws IOException {
    Sheet found = first.get();
    float[] curve = Arrays.copyOf(found.curve(), opening().sheet().curve().length);
    return new Sheet(
        found.tuningCents(), found.notes(), curve, List.of(), Map.of(), found.guitar());
  }

  private void serveExportOfStretch(Request request) throws IOException {
    export(request, request.wholeNumber("first-frame"));
  }

  private void serveScore(Request request) throws IOException {
    request.answerJson(
        scores.view(request.body(ScoreView.Wanted.class, MAX_BODY_BYTES), request.language()));
  }

  private void serveTranscription(Request request) throws IOException {
    Searches.Stretch stretch = request.body(Searches.Stretch.class, MAX_BODY_BYTES);
    search(request, () -> searches.inAudio(stretch));
  }

  private void serveCurveNotes(Request request) throws IOException {
    Searches.Corrected corrected = request.body(Searches.Corrected.class, MAX_BODY_BYTES);
    search(request, () -> searches.inCurve(corrected));
  }

  private void servePatterns(Request request) throws IOException {
    Searches.Curve curve = request.body(Searches.Curve.class, MAX_BODY_BYTES);
    search(request, () -> Searches.patterns(curve));
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    recording.close();
  }

  /**
   * The page sends its sheet, which is that of the recording from {@code firstFrame} on. So the
   * file holds what is on screen even when saving has failed.
   */
  private void export(Request request, int firstFrame) throws IOException {
    String name = request.parameter("format");
    Format format =
        FORMATS.stream()
            .filter(known -> known.toString().equals(name))
            .findFirst()
            .orElseThrow(() -> new Refusal(HTTP_BAD_REQUEST, "editor.formats", FORMATS));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Exports(
            recording.levels().from(firstFrame),
            recording.midi(),
            new Heading(request.text("title").orElseGet(title), request.language()))
        .write(request.body(Sheet.class, MAX_BODY_BYTES), format, out);
    request.answer(HTTP_OK, "application/octet-stream", out.toByteArray());
  }

  private void search(Request request, Search search) throws IOException {
    Object found;
    synchronized (searching) {
      found = search.run();
    }
    request.answerJson(found);
  }

  /** With the edits that another program may have saved meanwhile. */
  private synchronized Opening opening() throws IOException {
    if (edits.changedElsewhere()) {
      sheet = edits.readOf(recording.seconds()).orElse(sheet);
      revision = EditsFile.revision(sheet);
    }
    Map<String, String> suffixes = new LinkedHashMap<>();
    FORMATS.forEach(format -> suffixes.put(format.toString(), format.suffix()));
    return new Opening(
        recording.seconds(),
        recording.sound() != null,
        revision,
        sheet,
        searches.defaultChoice(),
        Methods.TRACKERS,
        Methods.SEGMENTERS,
        suffixes,
        recording.midi().score().toText());
  }

  private synchronized Saved save(Change change) throws IOException {
    if (closed) {
      throw new Refusal(HTTP_UNAVAILABLE, "editor.closed");
    }
    if (!revision.equals(change.revision())) {
      throw new Refusal(HTTP_CONFLICT, "editor.changed-by-page");
    }
    float[] curve = change.curve() == null ? sheet.curve() : change.curve();
    if (curve.length != sheet.curve().length) {
      throw new Mistake("editor.curve-length");
    }
    Sheet changed =
        new Sheet(
            change.tuningCents(),
            change.notes(),
            curve,
            change.corrections(),
            change.score(),
            Objects.requireNonNullElse(change.guitar(), sheet.guitar()));
    Message warning = null;
    try {
      if (take == null) {
        edits.save(changed);
      } else {
        warning = take.save(edits, changed).orElse(null);
      }
    } catch (EditsFile.Conflict conflict) {
      throw new Refusal(HTTP_CONFLICT, "text.plain", conflict.message());
    }
    sheet = changed;
    revision = EditsFile.revision(changed);
    return new Saved(revision, warning);
  }

  private Sound sound() throws Refusal {
    Sound sound = recording.sound();
    if (sound == null) {
      throw new Refusal(HTTP_NOT_FOUND, "editor.no-audio");
    }
    return sound;
  }
}
