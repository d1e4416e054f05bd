package org.cantaor.stage;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.io.IOException;
import java.util.List;
import org.cantaor.live.LiveControls;
import org.cantaor.music.Scale;
import org.cantaor.notes.NoteSettings;
import org.cantaor.web.Json;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.jspecify.annotations.Nullable;

/** The performer's controls, as the page reads and changes them. */
final class ControlRoutes {
  static final int MAX_BODY_BYTES = 4096;

  /** What is absent stays as it is. */
  record Change(
      @Nullable Double sensitivity,
      @Nullable Integer lookaheadMillis,
      @Nullable Integer scale,
      @Nullable Boolean muted,
      @Nullable Boolean panic) {}

  record Status(
      double sensitivity,
      int lookaheadMillis,
      int scale,
      boolean muted,
      double delayMillis,
      long dropouts) {}

  private volatile @Nullable LiveControls running;

  void attach(@Nullable LiveControls controls) {
    running = controls;
  }

  Scale scale() {
    LiveControls controls = running;
    return controls == null ? Scale.CHROMATIC : controls.settings().scale();
  }

  String statusEvent() {
    LiveControls controls = running;
    return Json.write(controls == null ? List.of("idle") : List.of("status", status(controls)));
  }

  void serveChange(Request request) throws IOException {
    LiveControls controls = running;
    if (controls == null) {
      throw new Refusal(HTTP_CONFLICT, "Nothing is listening.");
    }
    apply(request.body(Change.class, MAX_BODY_BYTES), controls);
    request.answerJson(status(controls));
  }

  /** Synchronized, so that two pages that change different settings lose neither. */
  private synchronized void apply(Change change, LiveControls controls) {
    NoteSettings settings = controls.settings();
    if (change.sensitivity() != null) {
      settings = settings.withSensitivity(change.sensitivity());
    }
    if (change.lookaheadMillis() != null) {
      settings = settings.withLookaheadMillis(change.lookaheadMillis());
    }
    if (change.scale() != null) {
      settings = settings.withScale(new Scale(change.scale()));
    }
    controls.change(settings);
    if (change.muted() != null) {
      controls.mute(change.muted());
    }
    if (Boolean.TRUE.equals(change.panic())) {
      controls.panic();
    }
  }

  private static Status status(LiveControls controls) {
    NoteSettings settings = controls.settings();
    return new Status(
        settings.sensitivity(),
        settings.lookaheadMillis(),
        settings.scale().pitchClasses(),
        controls.muted(),
        Json.rounded(controls.delayMillis()),
        controls.dropouts());
  }
}
