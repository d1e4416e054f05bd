package org.cantaor.notation;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.cantaor.music.Metre;
import org.cantaor.music.Pitch;
import org.cantaor.music.Tonality;

/** Writes a score's tuning, key, tempo and metre as JSON. docs/files.md describes it. */
public final class ScoreInfo {
  private static final int VERSION = 1;

  private ScoreInfo() {}

  /** Leaves the stream open. {@code tuningCents} is above A4 = 440 Hz. */
  public static void write(Score score, double tuningCents, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    JsonWriter json = new JsonWriter(text);
    json.setIndent("  ");
    json.beginObject().name("version").value(VERSION);
    json.name("a4_hz").value(Math.round(10 * Pitch.toHz(Pitch.A4_KEY + tuningCents / 100)) / 10.0);
    describe(json, score.main());
    json.name("sections").beginArray();
    for (Section section : score.sections()) {
      json.beginObject().name("start").value(Math.round(1000 * section.seconds()) / 1000.0);
      describe(json, Optional.of(section));
      json.endObject();
    }
    json.endArray().endObject();
    text.append('\n').flush();
  }

  private static void describe(JsonWriter json, Optional<Section> section) throws IOException {
    Optional<Tonality> key = section.flatMap(Section::tonality);
    Optional<Double> bpm = section.flatMap(found -> found.bpm().stream().boxed().findAny());
    json.name("tonic").value(key.map(Tonality::tonicName).orElse(null));
    json.name("mode").value(key.map(Tonality::mode).orElse(null));
    json.name("tempo_bpm").value(bpm.orElse(null));
    json.name("metre").value(section.flatMap(Section::metre).map(Metre::toString).orElse(null));
  }
}
