package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.cantaor.fixtures.Tools;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files are read by midicsv. */
class MidiFileTest {
  @TempDir Path folder;

  @Test
  void holdsExactlyTheNotesAtTheTempoOnTheChannelTransposed() throws Exception {
    List<Note> notes = List.of(new Note(1, 1.5, 60, 60.2, 90), new Note(1.5, 3, 60, 60, 70));
    assertThat(read(notes, List.of(), plain(90, 3, -12)))
        .containsExactly(
            "0, 0, Header, 0, 1, 960",
            "1, 0, Start_track",
            "1, 0, Title_t, \"cantaor\"",
            "1, 0, Tempo, 666667",
            "1, 1440, Note_on_c, 2, 48, 90",
            "1, 2160, Note_off_c, 2, 48, 64",
            "1, 2160, Note_on_c, 2, 48, 70",
            "1, 4320, Note_off_c, 2, 48, 64",
            "1, 4320, End_track",
            "0, 0, End_of_file");
  }

  @Test
  void thirteenHoursAtAnAwkwardTempoDoNotDrift() throws Exception {
    List<Note> notes =
        IntStream.range(0, 20_000)
            .mapToObj(i -> new Note(i * 2.3407, i * 2.3407 + 1, 60, 60, 80))
            .toList();
    List<String> rows = read(notes, List.of(), plain(133.7, 1, 0));
    double tickSeconds = Long.parseLong(rows.get(3).split(", ")[3]) / 960e6;
    List<String> ons = rows.stream().filter(row -> row.contains("Note_on_c")).toList();
    assertThat(ons).hasSameSizeAs(notes);
    for (int i = 0; i < notes.size(); i += 97) {
      assertThat(Long.parseLong(ons.get(i).split(", ")[1]) * tickSeconds)
          .isCloseTo(notes.get(i).onset(), within(tickSeconds / 2 + 1e-9));
    }
  }

  @Test
  void aRestTooLongForOneDeltaKeepsItsLength() throws Exception {
    assertThat(read(List.of(new Note(36_000, 36_001, 60, 60, 80)), List.of(), plain(1000, 1, 0)))
        .contains("1, 576000000, Note_on_c, 0, 60, 80");
  }

  @Test
  void legatoOverlapsAndTheBendFollowsTheCurve() throws Exception {
    List<Note> notes = List.of(new Note(0, 0.5, 60, 60, 80), new Note(0.5, 1, 62, 61.5, 80));
    List<VoiceFrame> curve = List.of(new VoiceFrame(0.25, true, 61, -20, 0.5));
    assertThat(read(notes, curve, Settings.of(Bend.CHANNEL, 2, true)))
        .containsSequence(
            "1, 5, Control_c, 0, 100, 127", // The last of the bend range's six messages.
            "1, 5, Pitch_bend_c, 0, 8192",
            "1, 5, Note_on_c, 0, 60, 80",
            "1, 480, Pitch_bend_c, 0, 12288",
            "1, 960, Pitch_bend_c, 0, 6144",
            "1, 960, Note_on_c, 0, 62, 80",
            "1, 979, Note_off_c, 0, 60, 64",
            "1, 1920, Note_off_c, 0, 62, 64",
            "1, 1920, Pitch_bend_c, 0, 8192");
  }

  @Test
  void eachMessageOfAParameterHasATickOfItsOwnAndAllComeBeforeTheFirstNote() throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    MidiFile.write(
        List.of(new Note(0.01, 1, 60, 60, 84)),
        List.of(),
        GuitarPart.NONE,
        Settings.withControllers(Bend.MPE, 11),
        file);
    Track track =
        MidiSystem.getSequence(new ByteArrayInputStream(file.toByteArray())).getTracks()[0];
    List<String> places = new ArrayList<>();
    for (int at = 0; at < track.size(); at++) {
      long tick = track.get(at).getTick();
      if (track.get(at).getMessage() instanceof ShortMessage message) {
        if (message.getCommand() == ShortMessage.NOTE_ON) {
          assertThat(tick).isEqualTo(19);
        } else if (message.getCommand() == ShortMessage.CONTROL_CHANGE
            && List.of(6, 38, 100, 101).contains(message.getData1())) {
          assertThat(tick < 5).as("the zone comes first").isEqualTo(message.getChannel() == 0);
          places.add(message.getChannel() + " at " + tick);
        }
      }
    }
    assertThat(places).hasSize(5 + 15 * 6).doesNotHaveDuplicates();
  }

  private static MidiSettings plain(double bpm, int channel, int transpose) {
    return new MidiSettings(
        Bend.OFF,
        2,
        channel,
        transpose,
        false,
        OptionalInt.empty(),
        OptionalInt.empty(),
        OptionalDouble.empty(),
        bpm);
  }

  private List<String> read(List<Note> notes, List<VoiceFrame> curve, MidiSettings settings)
      throws Exception {
    Path file = folder.resolve("a.mid");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      MidiFile.write(notes, curve, GuitarPart.NONE, settings, out);
    }
    return Tools.run("midicsv", file.toString()).lines().toList();
  }
}
