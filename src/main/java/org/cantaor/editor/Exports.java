package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;
import org.cantaor.take.Format;
import org.cantaor.take.Transcription;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;

/**
 * A sheet as MIDI or a table. The page sends its sheet, so the file holds what is on screen even
 * when saving has failed.
 */
record Exports(Recording recording) {
  private static final int HALF_OCTAVE = 6;
  private static final Set<Format> FORMATS =
      EnumSet.of(Format.MID, Format.NOTES, Format.F0, Format.TONY, Format.AUDACITY);

  /** By the name of the format. */
  static Map<String, String> suffixes() {
    Map<String, String> suffixes = new LinkedHashMap<>();
    FORMATS.forEach(format -> suffixes.put(format.toString(), format.suffix()));
    return suffixes;
  }

  void serve(Request request) throws IOException {
    String name = request.parameter("format");
    Format format =
        FORMATS.stream()
            .filter(known -> known.toString().equals(name))
            .findFirst()
            .orElseThrow(() -> new Refusal(HTTP_BAD_REQUEST, "The formats are " + FORMATS + "."));
    Sheet sheet = request.body(Sheet.class, Editor.MAX_BODY_BYTES);
    request.answer(HTTP_OK, "application/octet-stream", write(sheet, format));
  }

  byte[] write(Sheet sheet, Format format) throws IOException {
    List<Note> notes = sheet.notes().stream().map(Sheet.Entry::note).toList();
    float[] curve = format == Format.MID ? curveThroughNotes(sheet) : sheet.curve();
    List<VoiceFrame> frames =
        IntStream.range(0, curve.length).mapToObj(at -> frame(at, curve[at])).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(Transcription.of(notes, frames), recording.midi(), out);
    return out.toByteArray();
  }

  private VoiceFrame frame(int at, double pitch) {
    VoiceFrame heard = recording.levelAt(at);
    return new VoiceFrame(
        FrameClock.seconds(at), pitch > 0, pitch, heard.levelDb(), heard.brightness());
  }

  /** Pitch bend follows the curve, and would otherwise pull a moved note back to where it was. */
  private static float[] curveThroughNotes(Sheet sheet) {
    float[] curve = sheet.curve().clone();
    for (Sheet.Entry note : sheet.notes()) {
      double apart = note.pitch() - sheet.sungPitch(note);
      if (note.pinned() || Math.abs(apart) > HALF_OCTAVE) {
        for (int at = sheet.frameAt(note.onset()); at < sheet.frameAt(note.offset()); at++) {
          curve[at] = curve[at] > 0 ? curve[at] + (float) Math.rint(apart) : 0;
        }
      }
    }
    return curve;
  }
}
