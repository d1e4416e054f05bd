package org.cantaor.notation;

import java.io.IOException;
import java.util.Objects;
import org.cantaor.text.Message;

/** A score's tempo marks in MusicXML. */
final class TempoXml {
  /** A quarter in free time stands for about half a second. */
  private static final double FREE_PLAYBACK_BPM = 110;

  private final XmlLines xml;
  private final Score score;
  private final String language;
  private double bpm;
  private boolean slowing;

  TempoXml(XmlLines xml, Score score, String language) {
    this.xml = xml;
    this.score = score;
    this.language = language;
  }

  /** At the start of a passage, and of a measure in whose first half the tempo changes. */
  void write(Passage passage, Measure measure, boolean first) throws IOException {
    Bars bars = passage.bars();
    if (bars == null) {
      if (first) {
        free(score.missesCompas(passage));
      }
      return;
    }
    int half = measure.upbeat() ? 0 : Beat.ticks(Objects.requireNonNull(measure.signature())) / 2;
    double tick = bars.clock().tick(measure.seconds()) + half - 1;
    double now = score.bpm(passage, bars, tick);
    boolean slows = bars.clock().paceAt(tick).slowing();
    if (first || now != bpm) {
      metronome(now, bars.grid().metre.bar(0).compound());
    } else if (slows != slowing) {
      xml.remark("above", slows ? "rit." : "a tempo");
    }
    slowing = slows && !first && now == bpm;
    bpm = now;
  }

  private void free(boolean missesCompas) throws IOException {
    String why = missesCompas ? " " + Message.of("notation.compas-not-found").in(language) : "";
    open();
    xml.text("words font-style=\"italic\"", "ad libitum" + why);
    close(FREE_PLAYBACK_BPM);
  }

  private void metronome(double quarters, boolean dotted) throws IOException {
    open();
    xml.open("metronome");
    xml.text("beat-unit", "quarter");
    if (dotted) {
      xml.empty("beat-unit-dot");
    }
    xml.text("per-minute", Math.round(quarters / (dotted ? 1.5 : 1)));
    xml.close();
    close(quarters);
  }

  private void open() throws IOException {
    xml.open("direction placement=\"above\"");
    xml.open("direction-type");
  }

  private void close(double playedBpm) throws IOException {
    xml.close();
    xml.empty("sound tempo=\"" + playedBpm + "\"");
    xml.close();
  }
}
