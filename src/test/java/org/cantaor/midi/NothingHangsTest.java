package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;

/** For any input, options and moment of stopping: bytes in range, notes released, bends centred. */
class NothingHangsTest {
  private static final double[] ODD_NUMBERS = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 0};

  @Property(tries = 400, seed = "4")
  void liveNotes(@ForAll long seed, @ForAll @IntRange(max = 300) int hops) {
    Random random = new Random(seed);
    Synth synth = new Synth();
    List<String> said = new ArrayList<>();
    MidiSender sender =
        new MidiSender(synth, Settings.any(random), line -> said.add(line.toString()));
    boolean flaky = random.nextBoolean();
    int key = 60;
    for (int hop = 0; hop < hops; hop++) {
      double seconds = hop / 100.0;
      if (random.nextInt(4) == 0) {
        if (random.nextBoolean()) {
          sender.correction(seconds);
        }
        sender.noteOff(seconds, key);
        if (random.nextInt(3) > 0) {
          key = random.nextBoolean() ? key ^ random.nextInt(2) : random.nextInt(128);
          sender.noteOn(seconds, key, near(key, random), random.nextInt(200) - 20);
        }
      }
      switch (random.nextInt(40)) {
        case 0 -> sender.mute(!sender.muted());
        case 1 -> sender.panic();
        case 2 -> synth.unplugged = flaky && !synth.unplugged;
        default ->
            sender.voice(
                seconds,
                random.nextBoolean(),
                near(key, random),
                near(-20, random),
                near(0, random),
                0);
      }
    }
    synth.unplugged = false;
    sender.finished(hops / 100.0, 0);
    assertAtRest(synth);
    // A byte out of range would have been refused by ShortMessage, and reported.
    assertThat(said)
        .allMatch(line -> flaky && (line.contains("unplugged") || line.contains("again")));
  }

  @Property(tries = 200, seed = "4")
  void inAFile(@ForAll long seed, @ForAll @IntRange(max = 40) int count) throws Exception {
    Random random = new Random(seed);
    List<Note> notes = new ArrayList<>();
    List<VoiceFrame> curve = new ArrayList<>();
    double seconds = 0;
    for (int i = 0, key = 60; i < count; i++) {
      double onset = seconds + (random.nextBoolean() ? 0 : random.nextDouble(0.05));
      seconds = onset + random.nextDouble(0.001, 0.1);
      key = random.nextBoolean() ? key : random.nextInt(128);
      notes.add(new Note(onset, seconds, key, near(key, random), 1 + random.nextInt(127)));
      while (curve.size() / 100.0 < seconds) {
        curve.add(
            new VoiceFrame(
                curve.size() / 100.0, true, near(key, random), near(-20, random), near(0, random)));
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    MidiFile.write(notes, curve, GuitarPart.NONE, Settings.any(random), file);

    Synth synth = new Synth();
    Track track =
        MidiSystem.getSequence(new ByteArrayInputStream(file.toByteArray())).getTracks()[0];
    for (int i = 0; i < track.size(); i++) {
      if (track.get(i).getMessage() instanceof ShortMessage message) {
        assertThat(message.getData1() | message.getData2()).isBetween(0, 127);
        synth.send(message, -1);
      }
    }
    assertAtRest(synth);
    assertThat(synth.messages).filteredOn(hex -> hex.startsWith("9")).hasSize(count);
  }

  private static void assertAtRest(Synth synth) {
    assertThat(synth.faults).isEmpty();
    assertThat(synth.held).isEmpty();
    assertThat(synth.bends).containsOnly(0);
    assertThat(synth.pressures).containsOnly(0);
  }

  private static double near(double value, Random random) {
    return random.nextInt(20) == 0
        ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]
        : value + 3 * random.nextGaussian();
  }
}
