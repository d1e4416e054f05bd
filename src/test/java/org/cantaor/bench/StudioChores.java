package org.cantaor.bench;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Wavs;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;
import org.cantaor.stage.Show;
import org.cantaor.studio.StudioRun;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.Take;
import org.cantaor.take.TakeRecorder;
import org.cantaor.text.Json;

/** The heaviest work that pages ask of the studio, asked for as they do. */
final class StudioChores {
  private static final int HOUR_SECONDS = 3600;
  private static final int PART_BYTES = 2 << 20;
  private static final int POLL_MILLIS = 250;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String hour;
  private final String score;
  private final byte[] recording;

  /** Makes a take of an hour: the demo, over and over. */
  StudioChores(Path takes, Path dropped) throws IOException {
    recording = Files.readAllBytes(dropped);
    Wavs.Audio demo = Wavs.read(Show.DEMO);
    int frames = demo.samples().length / demo.format().channels();
    double seconds = demo.format().seconds(frames);
    List<double[]> notes = Csv.rows(Show.DEMO.resolveSibling("solea.ref-notes.csv"));
    TakeRecorder recorder =
        TakeRecorder.start(
            takes,
            new TakeRecorder.Setup(
                MidiSettings.DEFAULT,
                demo.format(),
                () -> NoteSettings.DEFAULT,
                () -> true,
                System.err::println));
    for (double start = 0; start < HOUR_SECONDS; start += seconds) {
      recorder.record(demo.samples(), frames);
      for (int hop = 0; hop < 100 * seconds; hop++) {
        recorder.listener().settledVoice(start + hop / 100.0, true, 62, -20, 0.5);
      }
      for (double[] note : notes) {
        recorder
            .listener()
            .settledNote(
                start + note[0], start + note[1], (int) Math.round(note[2]), note[2], 84, 0);
      }
    }
    recorder.listener().finished(HOUR_SECONDS, 0);
    recorder.finish();
    Path take = recorder.folder().path();
    hour = take.getFileName().toString();
    score =
        Json.write(
            Map.of(
                "notes",
                new CorrectedTake(take, Take.read(take)).first().notes(),
                "score",
                Map.of(),
                "written",
                true));
  }

  /** Opens the hour, engraves it and writes its ZIP file. A trip to the bin then closes it. */
  void editHour(StudioRun studio) throws Exception {
    String api = "/edit/" + hour + "/api/";
    while (!studio.get(api + "state").get("ready").getAsBoolean()) {
      Thread.sleep(POLL_MILLIS);
    }
    send(request(studio, api + "sheet"));
    post(studio, api + "score", score);
    post(
        studio,
        "/api/takes/archive",
        Json.write(Map.of("takes", List.of(Map.of("id", hour, "name", "hour")))));
    String binned = studio.post("/api/takes/delete", Map.of("id", hour)).get("id").getAsString();
    studio.post("/api/takes/restore", Map.of("id", binned));
  }

  void importRecording(StudioRun studio) throws Exception {
    Map<String, Object> file = Map.of("name", "a.wav", "bytes", recording.length);
    String id = studio.post("/api/import", file).get("id").getAsString();
    for (int at = 0; at < recording.length; at += PART_BYTES) {
      send(
          request(studio, "/api/import/part?id=" + id + "&at=" + at)
              .header("Content-Type", "application/octet-stream")
              .POST(
                  BodyPublishers.ofByteArray(
                      recording, at, Math.min(PART_BYTES, recording.length - at))));
    }
    String step;
    do {
      Thread.sleep(POLL_MILLIS);
      step = studio.get("/api/studio").getAsJsonObject("importing").get("step").getAsString();
    } while (step.equals("TRANSCRIBING"));
    if (!step.equals("DONE")) {
      throw new IOException("the import ended as " + step);
    }
  }

  private void post(StudioRun studio, String path, String json) throws Exception {
    send(
        request(studio, path)
            .header("Content-Type", "application/json")
            .POST(BodyPublishers.ofString(json)));
  }

  private static HttpRequest.Builder request(StudioRun studio, String path) {
    return HttpRequest.newBuilder(studio.http.link().resolve(path));
  }

  private void send(HttpRequest.Builder request) throws Exception {
    int status = client.send(request.build(), BodyHandlers.discarding()).statusCode();
    if (status != 200) {
      throw new IOException(request.build() + " was answered with " + status);
    }
  }
}
