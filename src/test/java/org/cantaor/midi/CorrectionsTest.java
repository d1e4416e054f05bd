package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.midi.MidiSettings.Corrections;
import org.cantaor.music.PerformanceListener;
import org.cantaor.ring.Relay;
import org.cantaor.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a synth gets when a live key is put right, and when it is tuned to the guitar. */
class CorrectionsTest {
  private final Synth synth = new Synth();

  @Test
  void aStepIsASecondNoteOn() {
    MidiSender sender = sender(MidiSettings.DEFAULT);
    sender.noteOn(0, 60, 60.4, 100);
    correct(sender, 0.2, 60, 61);

    assertThat(synth.take()).containsExactly("903c64", "803c40", "903d64");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void byBendACadenceHasOneAttackAndTheNextNoteIsInTune(boolean legato) {
    MidiSender sender = sender(bent(Settings.of(Bend.OFF, 2, legato)));
    sender.noteOn(0, 60, 60.4, 100);
    int key = 60;
    for (int next : new int[] {61, 59, 62, 58}) {
      correct(sender, next / 1000.0, key, next);
      key = next;
      assertThat(synth.pitch()).isCloseTo(next, within(0.001));
    }
    assertThat(attacks()).containsExactly("903c64");

    sender.noteOff(1, key);
    sender.noteOn(1, 64, 64, 100);
    assertThat(synth.pitch()).isEqualTo(64);
    assertThat(attacks()).containsExactly("904064");
  }

  @Test
  void theRightKeyRingsOutAndTheBendIsCentredAtTheEnd() {
    MidiSender sender = sender(bent(MidiSettings.DEFAULT));
    sender.noteOn(0, 60, 60.4, 100);
    correct(sender, 0.2, 60, 61);
    sender.noteOff(1, 61);
    assertThat(synth.held).isEmpty();
    assertThat(synth.pitch()).isEqualTo(61);

    sender.finished(2, 0);
    assertThat(synth.bends).containsOnly(0);
  }

  @Test
  void aKeyBeyondTheBendsReachIsPlayedAnewRatherThanLeftWrong() {
    MidiSender sender = sender(bent(MidiSettings.DEFAULT));
    sender.noteOn(0, 72, 72, 100);
    correct(sender, 0.2, 72, 60);

    assertThat(attacks()).containsExactly("904864", "903c64");
    assertThat(synth.held).containsExactly(60);
  }

  @Test
  void aBendThatFollowsTheVoiceJustGoesOn() {
    MidiSender sender = sender(bent(Settings.of(Bend.MPE, 48, false)));
    sender.noteOn(0, 60, 60.4, 100);
    correct(sender, 0.2, 60, 61);

    assertThat(attacks()).hasSize(1);
    assertThat(synth.pitch()).isCloseTo(61.2, within(0.01));
  }

  @Test
  void theNoteEndsIfItsCorrectionIsLost() {
    MidiSender sender = sender(bent(MidiSettings.DEFAULT));
    sender.noteOn(0, 60, 60.4, 100);
    sender.correction(0.2);
    sender.noteOff(0.2, 60);
    sender.voice(0.2, true, 61, -20, 0.5, 0);

    assertThat(synth.held).isEmpty();
  }

  @Test
  void aCorrectionCrossesToTheOutputsThread() {
    try (Relay relay =
        Relay.lossy(
            Message.plain("synth"),
            sender(bent(MidiSettings.DEFAULT)),
            () -> true,
            line -> synth.faults.add(line.toString()))) {
      relay.noteOn(0, 60, 60.4, 100);
      correct(relay, 0.2, 60, 61);
    }

    assertThat(attacks()).hasSize(1);
    assertThat(synth.pitch()).isEqualTo(61);
    assertThat(synth.faults).isEmpty();
  }

  @Test
  void aSynthThatFollowsTheGuitarIsTunedBetweenNotesAndTunedBack() {
    MidiSender sender = sender(MidiSettings.DEFAULT.withLive(Corrections.STEP, true));
    sender.noteOn(0, 60, 60, 100);
    sender.voice(0.1, true, 60, -20, 0.5, -25);
    sender.noteOff(0.2, 60);
    assertThat(synth.take()).containsExactly("903c64", "803c40");

    sender.noteOn(0.3, 62, 61.75, 100);
    assertThat(synth.take()).containsSequence("b06401", "b00630", "b02600").endsWith("903e64");
    sender.finished(1, -25);
    assertThat(synth.take()).containsSequence("b06401", "b00640", "b02600");
  }

  private MidiSender sender(MidiSettings settings) {
    return new MidiSender(synth, settings, line -> synth.faults.add(line.toString()));
  }

  private List<String> attacks() {
    return synth.take().stream().filter(hex -> hex.startsWith("9")).toList();
  }

  private static MidiSettings bent(MidiSettings settings) {
    return settings.withLive(Corrections.BEND, false);
  }

  private static void correct(PerformanceListener listener, double seconds, int from, int to) {
    listener.correction(seconds);
    listener.noteOff(seconds, from);
    listener.noteOn(seconds, to, to, 100);
    listener.voice(seconds, true, to + 0.2, -20, 0.5, 0);
  }
}
