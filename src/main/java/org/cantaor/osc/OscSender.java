package org.cantaor.osc;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cantaor.music.Chord;
import org.cantaor.music.Pitch;
import org.cantaor.music.Tonality;
import org.cantaor.ring.CueListener;
import org.jspecify.annotations.Nullable;

/** Sends the messages of docs/osc.md to every destination. */
public final class OscSender implements CueListener, Closeable {
  private static final int FRAMES_PER_CURVE_POINT = 2;

  /** Datagrams get lost and receivers start late, so a state is told again. */
  private static final int FRAMES_PER_REMINDER = 100;

  private static final double QUIETEST_DB = -60;

  /** A shorter rest is a consonant or a snatched breath. */
  private static final double PHRASE_END_SECONDS = 0.4;

  private static final int NO_KEY = -1;

  private final OscMessage noteOn = new OscMessage("/cantaor/note/on", "iif");
  private final OscMessage noteOff = new OscMessage("/cantaor/note/off", "i");
  private final OscMessage voice = new OscMessage("/cantaor/voice", "i");
  private final OscMessage pitch = new OscMessage("/cantaor/pitch", "ff");
  private final OscMessage height = new OscMessage("/cantaor/height", "f");
  private final OscMessage phrase = new OscMessage("/cantaor/phrase", "i");
  private final OscMessage level = new OscMessage("/cantaor/level", "ff");
  private final OscMessage brightness = new OscMessage("/cantaor/brightness", "f");
  private final OscMessage pattern = new OscMessage("/cantaor/pattern", "iifff");
  private final OscMessage stroke = new OscMessage("/cantaor/guitar/stroke", "f");
  private final OscMessage beat = new OscMessage("/cantaor/beat", "if");
  private final List<OscMessage> chords =
      Chord.ALL.stream()
          .map(
              one ->
                  new OscMessage("/cantaor/guitar/chord", "i", one.name()).integer(0, one.root()))
          .toList();
  private final Map<String, OscMessage> states = new HashMap<>();
  private final Map<Tonality, OscMessage> keys = new HashMap<>();
  private final OscDestination[] destinations;
  private final SingersRange range = new SingersRange();

  // Guarded by this.
  private long frames;
  private boolean dark;
  private boolean wasVoiced;
  private boolean inPhrase;
  private int soundingKey = NO_KEY;
  private double restSinceSeconds;
  private Chord chord = Chord.NONE;
  private @Nullable OscMessage key;

  /** It takes them over. */
  public OscSender(List<OscDestination> destinations) {
    this.destinations = destinations.toArray(OscDestination[]::new);
  }

  @Override
  public synchronized void noteOn(double seconds, int note, double sungPitch, int velocity) {
    if (!dark) {
      tellPhrase(true);
      soundingKey = note;
      send(noteOn.integer(0, note).integer(1, velocity).real(2, sungPitch));
    }
  }

  @Override
  public synchronized void noteOff(double seconds, int note) {
    restSinceSeconds = seconds;
    release();
  }

  @Override
  public synchronized void voice(
      double seconds,
      boolean sung,
      double sungPitch,
      double levelDb,
      double bright,
      double tuningCents) {
    boolean voiced = sung && !dark;
    boolean reminds = frames % FRAMES_PER_REMINDER == 0;
    if (voiced != wasVoiced || reminds) {
      tellVoice(voiced);
    }
    if (soundingKey == NO_KEY && seconds - restSinceSeconds >= PHRASE_END_SECONDS) {
      tellPhrase(false);
    }
    if (reminds) {
      remind();
    }
    if (frames++ % FRAMES_PER_CURVE_POINT == 0) {
      tellLevel(dark ? QUIETEST_DB : levelDb);
      if (voiced) {
        send(pitch.real(0, sungPitch).real(1, Pitch.toHz(sungPitch)));
        send(height.real(0, range.height(sungPitch)));
        send(brightness.real(0, bright));
      }
    }
  }

  @Override
  public synchronized void settledNote(
      double onset, double offset, int note, double sungPitch, int velocity, double cents) {
    range.add(note, offset - onset);
  }

  @Override
  public synchronized void nextSong(double seconds) {
    range.forget();
    key = null;
  }

  @Override
  public boolean hearsGuitar() {
    return true;
  }

  @Override
  public synchronized void stroke(double seconds, double strength) {
    sendUnlessDark(stroke.real(0, strength));
  }

  @Override
  public synchronized void chord(double seconds, String name) {
    chord = Chord.named(name);
    sendUnlessDark(chords.get(chord.number()));
  }

  @Override
  public synchronized void beat(double seconds, int number, double bpm) {
    sendUnlessDark(beat.integer(0, number).real(1, bpm));
  }

  @Override
  public void clockBeat(double seconds, int number, double bpm, boolean clicks) {
    beat(seconds, number, bpm);
  }

  @Override
  public synchronized void finished(double seconds, double tuningCents) {
    fallSilent();
    chord = Chord.NONE;
  }

  /** The phrase just sung repeats an earlier one. This and the rest may come from any thread. */
  public synchronized void repeated(
      int number, int occurrence, double start, double end, double earlierStart) {
    sendUnlessDark(
        pattern
            .integer(0, number)
            .integer(1, occurrence)
            .real(2, start)
            .real(3, end)
            .real(4, earlierStart));
  }

  /** The key that the singing seems to be in. */
  public synchronized void key(Tonality heard) {
    OscMessage told =
        keys.computeIfAbsent(
            heard, it -> new OscMessage("/cantaor/key", "", it.tonicName(), it.mode()));
    if (!told.equals(key)) {
      key = told;
      sendUnlessDark(told);
    }
  }

  /** That of a switch. */
  public synchronized void state(String command, boolean on) {
    OscMessage state =
        states.computeIfAbsent(command, name -> new OscMessage("/cantaor/state/" + name, "i"));
    send(state.integer(0, on ? 1 : 0));
  }

  /** While dark, all is sent as in silence. */
  public synchronized void blackout(boolean wanted) {
    if (wanted && !dark) {
      fallSilent();
    }
    boolean lightens = dark && !wanted;
    dark = wanted;
    if (lightens) {
      remind();
    }
  }

  /** Releases the note. */
  public synchronized void release() {
    if (soundingKey != NO_KEY) {
      send(noteOff.integer(0, soundingKey));
      soundingKey = NO_KEY;
    }
  }

  @Override
  public void close() throws IOException {
    for (OscDestination destination : destinations) {
      destination.close();
    }
  }

  private void fallSilent() {
    release();
    if (!chord.equals(Chord.NONE)) {
      sendUnlessDark(chords.get(Chord.NONE.number()));
    }
    tellPhrase(false);
    tellVoice(false);
    tellLevel(QUIETEST_DB);
  }

  private void remind() {
    if (!chord.equals(Chord.NONE)) {
      sendUnlessDark(chords.get(chord.number()));
    }
    if (key != null) {
      sendUnlessDark(key);
    }
  }

  private void tellPhrase(boolean sung) {
    if (sung != inPhrase) {
      inPhrase = sung;
      send(phrase.integer(0, sung ? 1 : 0));
    }
  }

  private void tellVoice(boolean voiced) {
    wasVoiced = voiced;
    send(voice.integer(0, voiced ? 1 : 0));
  }

  private void tellLevel(double db) {
    send(level.real(0, Math.max(0, Math.min(1, 1 - db / QUIETEST_DB))).real(1, db));
  }

  private void sendUnlessDark(OscMessage message) {
    if (!dark) {
      send(message);
    }
  }

  private void send(OscMessage message) {
    for (OscDestination destination : destinations) {
      destination.send(message);
    }
  }
}
