package org.cantaor.stage;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cantaor.live.LiveControls;
import org.cantaor.live.Routing;
import org.cantaor.music.NoteNames;
import org.cantaor.music.Scale;
import org.cantaor.music.Tonality;
import org.cantaor.notes.NoteSettings;
import org.cantaor.text.Json;
import org.cantaor.text.Message;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.jspecify.annotations.Nullable;

/** The performer's controls, as the page reads and changes them. */
public final class ControlRoutes {
  static final int MAX_BODY_BYTES = 4096;

  /** What is absent stays as it is. */
  record Change(
      @Nullable Double sensitivity,
      @Nullable Integer lookaheadMillis,
      @Nullable Integer scale,
      @Nullable String scaleName,
      @Nullable Boolean muted,
      @Nullable Boolean panic) {}

  /**
   * As stage/performance.js reads it.
   *
   * @param scaleName such as "A phrygian", which the pitch classes alone do not tell; or empty
   * @param key that the singing seems to be in, or empty
   * @param portProblem why no note leaves, or empty
   */
  record Status(
      double sensitivity,
      int lookaheadMillis,
      int fixedDelayMillis,
      int scale,
      String scaleName,
      String key,
      List<String> ports,
      Message portProblem,
      boolean stalled,
      boolean muted,
      double delayMillis,
      long dropouts) {}

  private final Supplier<Optional<Tonality>> heardKey;
  private volatile @Nullable LiveControls running;
  private volatile @Nullable Tonality namedScale;
  private volatile Consumer<Map<String, String>> memory = changes -> {};

  ControlRoutes(Supplier<Optional<Tonality>> heardKey) {
    this.heardKey = heardKey;
  }

  /** As the user gave {@code --scale}: A phrygian, though E locrian has the same notes. */
  public void nameScale(String text) {
    namedScale = Tonality.ofScale(text).orElse(null);
  }

  /** Empty unless the name that was last given is a name of this scale. */
  private String nameOf(Scale scale) {
    Tonality name = namedScale;
    return name != null && name.scale().equals(scale) ? name.toString() : "";
  }

  /** {@code changes} gets what the pages change, by the flags' names. It may be slow. */
  public void rememberWith(Consumer<Map<String, String>> changes) {
    memory = changes;
  }

  /** With null the pages show that nothing is running. */
  public void attach(@Nullable LiveControls controls) {
    running = controls;
  }

  NoteSettings settings() {
    LiveControls controls = running;
    return controls == null ? NoteSettings.DEFAULT : controls.settings();
  }

  String statusEvent(String language) {
    LiveControls controls = running;
    return Json.write(
        controls == null ? List.of("idle") : List.of("status", status(controls)), language);
  }

  void serveChange(Request request) throws IOException {
    LiveControls controls = running;
    if (controls == null) {
      throw new Refusal(HTTP_CONFLICT, "stage.nothing-listens");
    }
    Change change = request.body(Change.class, MAX_BODY_BYTES);
    Map<String, String> changed = apply(change, controls);
    if (change.muted() != null) {
      controls.mute(change.muted());
    }
    if (Boolean.TRUE.equals(change.panic())) {
      controls.panic();
    }
    if (!changed.isEmpty()) {
      memory.accept(changed); // Last, and under no lock, since it may wait for a disk.
    }
    request.answerJson(status(controls));
  }

  /**
   * Synchronized, so that two pages that change different settings lose neither. Gives the changes
   * by the flags' names.
   */
  private synchronized Map<String, String> apply(Change change, LiveControls controls) {
    NoteSettings settings = controls.settings();
    Map<String, String> texts = new HashMap<>();
    if (change.sensitivity() != null) {
      settings = settings.withSensitivity(change.sensitivity());
      texts.put("sensitivity", change.sensitivity().toString());
    }
    if (change.lookaheadMillis() != null) {
      settings = settings.withLookaheadMillis(change.lookaheadMillis());
      texts.put("lookahead", change.lookaheadMillis().toString());
    }
    if (change.scale() != null && change.scale() != settings.scale().pitchClasses()) {
      settings = settings.withScale(new Scale(change.scale()));
      texts.put("scale", notesOf(settings.scale()));
    }
    if (change.scaleName() != null && !change.scaleName().isEmpty()) {
      Tonality name = Tonality.parse(change.scaleName());
      settings = settings.withScale(name.scale());
      namedScale = name;
      texts.put("scale", name.toString());
    }
    if (!texts.isEmpty()) {
      controls.change(settings);
    }
    return texts;
  }

  private static String notesOf(Scale scale) {
    return IntStream.range(0, 12)
        .filter(key -> scale.contains(key) && !scale.equals(Scale.CHROMATIC))
        .mapToObj(NoteNames::ofPitchClass)
        .collect(Collectors.joining(" "));
  }

  private Status status(LiveControls controls) {
    NoteSettings settings = controls.settings();
    Routing routing = controls.routing();
    return new Status(
        settings.sensitivity(),
        settings.lookaheadMillis(),
        settings.fixedDelayMillis(),
        settings.scale().pitchClasses(),
        nameOf(settings.scale()),
        heardKey.get().map(Tonality::toString).orElse(""),
        routing.ports(),
        routing.portProblem(),
        controls.stalled(),
        controls.muted(),
        Json.rounded(controls.delayMillis()),
        controls.dropouts());
  }
}
