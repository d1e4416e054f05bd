package org.cantaor.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javax.sound.midi.MidiMessage;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.music.Pitch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MidiSenderTest {
  private final Synth synth = new Synth();
  private final List<String> said = new ArrayList<>();

  @Test
  void sendsNothingButNotesByDefault() {
    MidiSender sender = sender(MidiSettings.DEFAULT);
    sender.noteOn(0.1, 60, 60.3, 100);
    sing(sender, 0.11, 60.4);
    sender.noteOff(0.2, 60);
    sender.finished(1, 0);
    assertThat(synth.take()).containsExactly("903c64", "803c40");
  }

  @Test
  void announcesTheRangeAndBendsBeforeTheNoteAndCentresAfterIt() {
    MidiSender sender = sender(Settings.of(Bend.CHANNEL, 12, false));
    List<String> announcement = List.of("b06500", "b06400", "b0060c", "b02600", "b0657f", "b0647f");
    assertThat(synth.take()).isEqualTo(announcement);
    sender.noteOn(0.1, 60, 60.75, 100);
    sender.noteOff(0.2, 60);
    assertThat(synth.take())
        .containsAll(announcement)
        .endsWith("e00044", "903c64", "803c40", "e00040");
  }

  @Test
  void announcesAgainOnlyToANewListenerOrAfterARest() {
    MidiSender sender = sender(Settings.of(Bend.CHANNEL, 12, false));
    note(sender, 0);
    assertThat(note(sender, 1)).doesNotContain("b0060c");
    synth.audience++;
    assertThat(note(sender, 2)).contains("b0060c");
    assertThat(note(sender, 3)).doesNotContain("b0060c");
    assertThat(note(sender, 6)).contains("b0060c");
  }

  @ParameterizedTest
  @CsvSource({"CHANNEL,2", "CHANNEL,24", "MPE,48", "MPE,96"})
  void theSynthFollowsVibratoToTwoCents(Bend bend, int range) {
    MidiSender sender = sender(Settings.of(bend, range, false));
    sender.noteOn(0, 57, 57.3, 80);
    for (int frame = 0; frame < 100; frame++) {
      double pitch = 57.3 + 1.2 * Math.sin(frame * 0.35);
      sing(sender, frame / 100.0, pitch);
      assertThat(synth.pitch()).isCloseTo(pitch, within(0.02));
    }
  }

  @Test
  void anOctaveErrorDoesNotThrowTheBend() {
    MidiSender sender = sender(Settings.of(Bend.CHANNEL, 24, false));
    sender.noteOn(0, 57, 57, 80);
    sing(sender, 0.01, 69);
    assertThat(synth.pitch()).isEqualTo(57);
  }

  @Test
  void mpeClaimsItsZoneAndGivesEachNoteTheNextMemberChannel() {
    MidiSender sender = sender(Settings.withControllers(Bend.MPE, MidiSettings.PRESSURE));
    assertThat(synth.take()).startsWith("b06500", "b06406", "b0060f").contains("b10630", "bf0630");
    assertThat(note(sender, 0))
        .endsWith("e10040", "d15a", "b14a40", "913c50", "d100", "813c40", "e10040");
    List<String> noteOns = new ArrayList<>();
    for (int i = 1; i <= 15; i++) {
      note(sender, i).stream().filter(hex -> hex.startsWith("9")).forEach(noteOns::add);
    }
    assertThat(noteOns).doesNotHaveDuplicates().startsWith("923c50").endsWith("9f3c50", "913c50");
  }

  @Test
  void legatoOverlapsAStepButNotARepeatOrARest() {
    MidiSender sender = sender(Settings.of(Bend.OFF, 2, true));
    sender.noteOn(0, 60, 60, 80);
    sender.noteOff(0.5, 60);
    sender.noteOn(0.5, 62, 62, 80);
    sing(sender, 0.5, 62);
    assertThat(synth.held).containsExactlyInAnyOrder(60, 62);
    sing(sender, 0.51, 62);
    sender.noteOff(1, 62);
    sender.noteOn(1, 62, 62, 80);
    sender.noteOff(2, 62);
    sing(sender, 2, 62);
    assertThat(synth.take())
        .containsExactly("903c50", "903e50", "803c40", "803e40", "903e50", "803e40");
  }

  @Test
  void aFixedTuningIsAnnouncedUnlessTheBendCarriesIt() {
    OptionalDouble baroque = OptionalDouble.of(100 * (Pitch.fromHz(415) - 69));
    MidiSender sender = sender(MidiSettings.DEFAULT.withTuningCents(baroque));
    assertThat(synth.take())
        .containsSequence("b06402", "b0063f") // A semitone down,
        .containsSequence("b06401", "b0063f", "b02618"); // and 104/8192 of one more: -101.27 cents.
    sender.finished(1, 0);
    assertThat(synth.take())
        .containsSequence("b06402", "b00640")
        .containsSequence("b06401", "b00640", "b02600");
    sender(Settings.of(Bend.CHANNEL, 2, false).withTuningCents(baroque));
    assertThat(synth.take()).doesNotContain("b06401", "b06402");
  }

  @Test
  void theBusiestSingingFitsAThirdOfAMidiCable() {
    MidiSender sender = sender(Settings.withControllers(Bend.MPE, 11));
    synth.bytes = 0;
    for (int frame = 0; frame < 1000; frame++) {
      double seconds = frame / 100.0;
      if (frame % 6 == 0) {
        sender.noteOff(seconds, 60);
        sender.noteOn(seconds, 60, 60, 80);
      }
      sender.voice(
          seconds, true, 60 + Math.sin(frame), -20 + 9 * Math.sin(frame), frame % 7 / 7.0, 0);
    }
    assertThat(synth.bytes / 10).isBetween(500, 3125 / 3);
    sender.finished(10, 0);
    assertThat(synth.take()).as("expression is left open").contains("b10b7f", "bf0b7f");
  }

  @Test
  void muteAndPanicActAtOnce() {
    MidiSender sender = sender(MidiSettings.DEFAULT);
    sender.noteOn(0, 60, 60, 80);
    sender.mute(true);
    assertThat(synth.held).isEmpty();
    assertThat(note(sender, 1)).isEmpty();
    sender.mute(false);
    sender.noteOn(2, 64, 64, 80);
    sender.panic();
    sender.noteOff(3, 64);
    assertThat(synth.take()).containsExactly("904050", "804040", "b07b00", "b07800");
  }

  @Test
  void aPortThatReturnsGetsTheNoteOffThatItMissed() {
    MidiSender sender = sender(Settings.of(Bend.CHANNEL, 2, false));
    sender.noteOn(0, 60, 60.4, 80);
    synth.unplugged = true;
    sender.noteOff(0.5, 60);
    note(sender, 1);
    assertThat(said).singleElement().asString().contains("no MIDI reaches the synth: unplugged");
    synth.unplugged = false;
    sing(sender, 2, 60);
    assertThat(synth.take()).containsExactly("803c40", "e00040");
    assertThat(note(sender, 2.1)).contains("b00602", "903c50");
    assertThat(said).hasSize(2).last().asString().contains("again");
  }

  @Test
  void aListenerThatJoinsLaterIsRelievedOfAnyNoteInTheNextRest() {
    MidiSender sender = sender(MidiSettings.DEFAULT);
    synth.audience++;
    sing(sender, 0, 60);
    sender.noteOn(1, 60, 60, 80);
    synth.audience++;
    sing(sender, 1, 60);
    sender.noteOff(2, 60);
    sing(sender, 2, 60);
    sing(sender, 3, 60);
    assertThat(synth.take()).containsExactly("903c50", "803c40", "b07b00");
  }

  @Test
  void aListenerThatJoinsBeforeThePortIsRetriedIsRelievedAllTheSame() {
    MidiSender sender = sender(MidiSettings.DEFAULT);
    sender.noteOn(0, 60, 60, 80);
    synth.unplugged = true;
    sender.noteOff(1, 60);
    sing(sender, 1, 60);
    synth.unplugged = false;
    synth.audience++;
    sing(sender, 1.1, 60);
    sing(sender, 1.3, 60);
    sing(sender, 2, 60);
    assertThat(synth.take()).containsExactly("903c50", "803c40", "b07b00");
  }

  @Test
  void aListenerThatShowsBeforeThePortWorksIsRelievedOnceItDoes() {
    MidiSender sender = sender(MidiSettings.DEFAULT);
    note(sender, 0);
    synth.unplugged = true;
    synth.audience++;
    sing(sender, 1, 60);
    synth.unplugged = false;
    sing(sender, 2, 60);
    sing(sender, 3, 60);
    assertThat(synth.take()).containsExactly("b07b00");
  }

  @Test
  void aPanicWhileThePortIsAwayIsSentWhenItReturnsAndBeforeTheNextNote() {
    MidiSender sender = sender(MidiSettings.DEFAULT);
    synth.unplugged = true;
    sender.panic();
    sing(sender, 1, 60);
    synth.unplugged = false;
    assertThat(note(sender, 1.1)).containsExactly("b07b00", "b07800", "903c50", "803c40");
    synth.unplugged = true;
    note(sender, 2);
    synth.unplugged = false;
    assertThat(note(sender, 2.6)).containsExactly("903c50", "803c40");
  }

  @Test
  void allocatesNothingOnOurOwnPorts() {
    Synth deaf =
        new Synth() {
          @Override
          public void send(MidiMessage message, long timeStamp) {}
        };
    MidiSender sender =
        new MidiSender(
            deaf, Settings.withControllers(Bend.MPE, 11), line -> said.add(line.toString()));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] allocated = new long[3];
    for (int round = 0; round < allocated.length; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int second = 100 * round; second < 100 * (round + 1); second++) {
        sender.noteOn(second, 60, 60, 80);
        sing(sender, second + 0.1, 60.5);
        sender.noteOff(second + 0.5, 60);
      }
      allocated[round] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).contains(0);
  }

  private MidiSender sender(MidiSettings settings) {
    return new MidiSender(synth, settings, line -> said.add(line.toString()));
  }

  private List<String> note(MidiSender sender, double seconds) {
    synth.take();
    sender.noteOn(seconds, 60, 60, 80);
    sender.noteOff(seconds + 0.5, 60);
    return synth.take();
  }

  private static void sing(MidiSender sender, double seconds, double pitch) {
    sender.voice(seconds, true, pitch, -20, 0.5, 0);
  }
}
