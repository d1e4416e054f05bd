package org.cantaor.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherMeasuresTest {
  private static final String NOTES = "onset,offset,pitch\n";
  private static final String PHRASE = NOTES + "1,2,60\n2,3,62\n3,4,64\n4,5,65\n";
  private static final String PATTERNS = "pattern,start,end\n";

  @TempDir Path folder;

  @Test
  void kroherAllowsALateOnsetAndAnotherLengthButWantsTheKey() throws IOException {
    Map<String, Double> figures =
        Figures.ofText(folder, PHRASE, NOTES + "1.15,1.85,60\n2.16,3,62\n3,3.69,64\n4,5,67\n");
    assertThat(figures).containsEntry("kroher.onset.f", 0.75).containsEntry("kroher.note.f", 0.25);
    assertThat(figures).containsEntry("kroher.voicing.precision", 1.0);
    assertThat(figures.get("kroher.voicing.recall")).isCloseTo(3.23 / 4, within(1e-9));
    assertThat(figures.get("kroher.RPA")).isCloseTo((1 + 2.23) / 5, within(1e-9));
  }

  @Test
  void kroherForgivesAWholeTranscriptionOneSemitoneOff() throws IOException {
    Map<String, Double> figures =
        Figures.ofText(folder, PHRASE, NOTES + "1,2,61\n2,3,63\n3,4,65\n4,5,66\n");
    assertThat(figures).containsEntry("kroher.note.f", 1.0).containsEntry("kroher.RPA", 1.0);
    assertThat(figures).containsEntry("kroher.transposition", -1.0);
    assertThat(figures).containsEntry("kroher.paperF", 0.0).containsEntry("COnP.f", 0.0);
  }

  @Test
  void framesOfNotesTellAnOctaveErrorFromAMissedNote() throws IOException {
    assertThat(Figures.ofText(folder, PHRASE, NOTES + "0.5,2,60\n2,3,74\n3,4,64\n"))
        .containsEntry("frames.VR", 0.75)
        .containsEntry("frames.VFA", 0.5)
        .containsEntry("frames.RPA", 0.5)
        .containsEntry("frames.RCA", 0.75)
        .containsEntry("frames.OA", 0.5);
  }

  @Test
  void aNegativeGuessCountsForPitchButNotForVoicing() throws IOException {
    assertThat(
            Figures.ofText(
                folder,
                "0 220\n0.01 220\n0.02 0\n0.03 0\n",
                "0 220\n0.01 -220\n0.02 -220\n0.03 220\n"))
        .containsEntry("frames.RPA", 1.0)
        .containsEntry("frames.VR", 0.5)
        .containsEntry("frames.VFA", 0.5)
        .containsEntry("frames.OA", 0.5);
  }

  @Test
  void notesAreJudgedAgainstACurveAndACurveAgainstNotes() throws IOException {
    String curve = "time,hz\n0,0\n0.5,0\n1,440\n1.5,440\n2,0\n";
    assertThat(Figures.ofText(folder, curve, NOTES + "1,1.5,69\n"))
        .containsEntry("frames.RPA", 0.5);
    assertThat(Figures.ofText(folder, NOTES + "1,2,69\n", curve)).containsEntry("frames.OA", 1.0);
  }

  @Test
  void liveNotesAreJudgedByDeadline() throws IOException {
    String live =
        "sent,released,midi,velocity\n1.03,2,60,80\n2.08,3,62,80\n3.2,4,64,80\n4.01,5,66,80\n";
    Map<String, Double> figures = Figures.ofText(folder, PHRASE, live);
    assertThat(figures).containsEntry("wire.live50", 0.25).containsEntry("wire.live150", 0.5);
    assertThat(figures.get("wire.delay_ms")).isCloseTo(80, within(1e-6));
    assertThat(figures)
        .containsEntry("delay_histogram.0", 0.0)
        .containsEntry("delay_histogram.25", 1.0)
        .containsEntry("delay_histogram.75", 1.0)
        .containsEntry("delay_histogram.200", 1.0);
  }

  @Test
  void sectionsCountFalseNotesAndHeardSinging() throws IOException {
    Map<String, Double> figures =
        Figures.ofText(
            folder, "start,end,what\n0,30,guitar\n30,40,voice\n", NOTES + "1,2,60\n30,35,60\n");
    assertThat(figures).containsEntry("sections.false_per_min", 2.0);
    assertThat(figures.get("sections.heard")).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aPatternIsEstablishedByOneOccurrenceAndCountedByAll() throws IOException {
    Map<String, Double> figures =
        Figures.ofText(
            folder,
            PATTERNS + "1,0,5\n1,10,15\n1,20,25\n1,30,35\n2,40,45\n2,50,55\n",
            PATTERNS + "7,0,4\n7,10,14\n");
    assertThat(figures).containsEntry("patterns.P_est", 0.8).containsEntry("patterns.R_est", 0.4);
    assertThat(figures).containsEntry("patterns.P_occ", 0.8).containsEntry("patterns.R_occ", 0.4);
  }

  @Test
  void noPatternsScoreNothing() throws IOException {
    assertThat(Figures.ofText(folder, PATTERNS + "1,0,5\n1,10,15\n", PATTERNS))
        .containsEntry("patterns.F_est", 0.0)
        .containsEntry("patterns.F_occ", 0.0);
  }

  @Test
  void patternsOfNotesAreNotComparedWithStretches() {
    assertThatThrownBy(
            () ->
                Figures.ofText(folder, "pattern1\noccurrence1\n1.0, 60.0\n", PATTERNS + "1,0,5\n"))
        .hasMessageContaining("lists of notes");
  }
}
