package org.cantaor.notation;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Metre;
import org.cantaor.music.Pitch;
import org.cantaor.music.Tonality;
import org.cantaor.text.Json;

/** Writes a score's tuning, key, tempo, metre and guitar as JSON. docs/files.md describes it. */
public final class ScoreInfo {
  private static final int VERSION = 1;

  private ScoreInfo() {}

  /** Leaves the stream open. {@code tuningCents} is above A4 = 440 Hz. */
  public static void write(Score score, double tuningCents, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    JsonWriter json = new JsonWriter(text);
    json.setIndent("  ");
    json.beginObject().name("version").value(VERSION);
    json.name("a4_hz").value(hz(tuningCents));
    describe(json, score.main());
    GuitarPart guitar = score.guitar();
    json.name("guitar_a4_hz").value(guitar.plays() ? (Double) hz(guitar.tuningCents()) : null);
    json.name("capo").value(score.capo().stream().boxed().findAny().orElse(null));
    json.name("guitar_alone").beginArray();
    for (GuitarPart.Stretch alone : score.falsetas()) {
      json.beginObject().name("start").value(Json.rounded(alone.start()));
      json.name("end").value(Json.rounded(alone.end())).endObject();
    }
    json.endArray();
    json.name("sections").beginArray();
    for (Section section : score.sections()) {
      json.beginObject().name("start").value(Json.rounded(section.seconds()));
      describe(json, Optional.of(section));
      json.endObject();
    }
    json.endArray().endObject();
    text.append('\n').flush();
  }

  private static double hz(double cents) {
    return Math.round(10 * Pitch.toHz(Pitch.A4_KEY + cents / 100)) / 10.0;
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
