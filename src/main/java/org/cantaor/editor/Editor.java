package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cantaor.engine.Methods;
import org.cantaor.patterns.Occurrence;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.jspecify.annotations.Nullable;

/** What the editor page may ask of an open recording. */
final class Editor implements Closeable {
  /** Room for the curve and notes of the longest recording. */
  static final int MAX_BODY_BYTES = 24 << 20;

  /**
   * {@code revision} is that of the sheet that was edited. The curve is sent only if it changed.
   */
  record Change(
      String revision, double tuningCents, List<Sheet.Entry> notes, float @Nullable [] curve) {}

  private record Opening(
      double seconds,
      boolean hasAudio,
      String revision,
      Sheet sheet,
      Searches.Choice choice,
      List<String> trackers,
      List<String> segmenters,
      Map<String, String> suffixes) {}

  private final Recording recording;
  private final EditsFile edits;
  private final Searches searches;

  /** Searches take turns, so that they cannot use up the memory. Saving never waits for them. */
  private final Object searching = new Object();

  private Sheet sheet;
  private String revision;

  Editor(Loader.Loaded loaded, EditsFile edits, ReviewSettings settings) {
    this.edits = edits;
    recording = loaded.recording();
    sheet = loaded.sheet();
    revision = EditsFile.revision(sheet);
    searches = new Searches(recording, settings);
  }

  void serveSheet(Request request) throws IOException {
    request.answerJson(opening());
  }

  void serveChange(Request request) throws IOException {
    request.answerJson(Map.of("revision", save(request.body(Change.class, MAX_BODY_BYTES))));
  }

  void serveAudio(Request request) throws IOException {
    sound().playback().serve(request);
  }

  void serveTile(Request request) throws IOException {
    sound().tiles().serve(request);
  }

  void serveExport(Request request) throws IOException {
    new Exports(recording).serve(request);
  }

  void serveTranscription(Request request) throws IOException {
    Searches.Stretch stretch = request.body(Searches.Stretch.class, MAX_BODY_BYTES);
    Searches.Found found;
    synchronized (searching) {
      found = searches.inAudio(stretch);
    }
    request.answerJson(found);
  }

  void serveCurveNotes(Request request) throws IOException {
    Searches.Corrected corrected = request.body(Searches.Corrected.class, MAX_BODY_BYTES);
    Searches.Found found;
    synchronized (searching) {
      found = searches.inCurve(corrected);
    }
    request.answerJson(found);
  }

  void servePatterns(Request request) throws IOException {
    Searches.Curve curve = request.body(Searches.Curve.class, MAX_BODY_BYTES);
    List<Occurrence> found;
    synchronized (searching) {
      found = Searches.patterns(curve);
    }
    request.answerJson(found);
  }

  @Override
  public synchronized void close() throws IOException {
    recording.close();
  }

  private synchronized Opening opening() {
    return new Opening(
        recording.seconds(),
        recording.sound() != null,
        revision,
        sheet,
        searches.defaultChoice(),
        Methods.TRACKERS,
        Methods.SEGMENTERS,
        Exports.suffixes());
  }

  private synchronized String save(Change change) throws IOException {
    if (!revision.equals(change.revision())) {
      throw new Refusal(
          HTTP_CONFLICT, "Another page has changed this recording. Reload to see its edits.");
    }
    float[] curve = change.curve() == null ? sheet.curve() : change.curve();
    if (curve.length != sheet.curve().length) {
      throw new IllegalArgumentException("the pitch curve must keep its length");
    }
    Sheet changed = new Sheet(change.tuningCents(), change.notes(), curve);
    revision = edits.save(changed);
    sheet = changed;
    return revision;
  }

  private Sound sound() throws Refusal {
    Sound sound = recording.sound();
    if (sound == null) {
      throw new Refusal(HTTP_NOT_FOUND, "This take was recorded without its audio.");
    }
    return sound;
  }
}
