package org.cantaor.engine;

import be.tarsos.dsp.io.TarsosDSPAudioFloatConverter;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import javax.sound.midi.Receiver;
import javax.sound.sampled.AudioFormat;
import org.cantaor.audio.SampleFormat;
import org.cantaor.midi.MidiSender;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Pitch;
import org.cantaor.music.PitchRange;
import org.cantaor.music.Scale;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.jspecify.annotations.Nullable;

/**
 * The library: samples in, notes out. Listeners and receivers are called on the transcriber's own
 * thread, and hold up the notes for as long as they take. The builder's options may come in any
 * order. See docs/library.md.
 */
public final class Transcriber implements AutoCloseable {
  private final SampleFormat format;
  private final @Nullable TarsosDSPAudioFloatConverter decoder;
  private final Engine engine;
  private float[] decoded = new float[0];

  private Transcriber(
      SampleFormat format, @Nullable TarsosDSPAudioFloatConverter decoder, Engine engine) {
    this.format = format;
    this.decoder = decoder;
    this.engine = engine;
  }

  /**
   * For 8000 to 384000 Hz, and 1 to 64 channels.
   *
   * @throws IllegalArgumentException beyond those, as does every method given a wrong value
   */
  public static Builder forAudio(int rateHz, int channels) {
    return new Builder(new SampleFormat(rateHz, channels), null);
  }

  /** For the uncompressed bytes of a Java Sound line or stream. */
  public static Builder forAudio(AudioFormat format) {
    TarsosDSPAudioFloatConverter decoder =
        TarsosDSPAudioFloatConverter.getConverter(
            new TarsosDSPAudioFormat(
                new TarsosDSPAudioFormat.Encoding(format.getEncoding().toString()),
                format.getSampleRate(),
                format.getSampleSizeInBits(),
                format.getChannels(),
                format.getFrameSize(),
                format.getFrameRate(),
                format.isBigEndian()));
    if (decoder == null) {
      throw new IllegalArgumentException("cannot read " + format);
    }
    return new Builder(
        new SampleFormat((int) format.getSampleRate(), format.getChannels()), decoder);
  }

  /**
   * Hears so many frames, of one sample a channel, with full scale at 1. Call it from one thread at
   * a time. The array is free again on return.
   */
  public void write(float[] interleaved, int frames) {
    if (frames < 0 || frames > interleaved.length / format.channels()) {
      throw new IllegalArgumentException("the array does not hold " + frames + " frames");
    }
    if (engine.failed()) {
      engine.close(); // Throws what failed.
    }
    engine.write(interleaved, frames);
  }

  /** The same for the first bytes of an array: whole frames, in the {@link AudioFormat} given. */
  public void write(byte[] bytes, int length) {
    if (decoder == null) {
      throw new IllegalStateException("bytes need a transcriber made for an AudioFormat");
    }
    int frameBytes = decoder.getFormat().getFrameSize();
    if (length < 0 || length > bytes.length || length % frameBytes != 0) {
      throw new IllegalArgumentException(length + " bytes are not whole frames of the array");
    }
    int samples = length / frameBytes * format.channels();
    if (decoded.length < samples) {
      decoded = new float[samples];
    }
    write(decoder.toFloatArray(bytes, decoded, samples), length / frameBytes);
  }

  /** Releases the note and delivers the last final notes. It leaves receivers open. */
  @Override
  public void close() {
    engine.close();
  }

  /** What to listen for, and whom to tell. */
  public static final class Builder {
    private final SampleFormat format;
    private final @Nullable TarsosDSPAudioFloatConverter decoder;
    private final List<Function<MidiSettings, PerformanceListener>> listeners = new ArrayList<>();
    private NoteSettings settings = NoteSettings.DEFAULT;
    private Methods methods = Methods.choose(null, null, TrackerSettings.DEFAULT);
    private Engine.Overrun overrun = Engine.Overrun.WAIT;
    private MidiSettings midi = MidiSettings.DEFAULT;
    private @Nullable Integer bendRange;

    private Builder(SampleFormat format, @Nullable TarsosDSPAudioFloatConverter decoder) {
      this.format = format;
      this.decoder = decoder;
    }

    /** Tells a listener both the live and the final notes. */
    public Builder to(PerformanceListener listener) {
      listeners.add(unused -> listener);
      return this;
    }

    /** Plays the live notes as MIDI. If the receiver throws, that is logged and all goes on. */
    public Builder to(Receiver receiver) {
      System.Logger log = System.getLogger("org.cantaor");
      listeners.add(
          chosen ->
              new MidiSender(receiver, chosen, line -> log.log(System.Logger.Level.WARNING, line)));
      return this;
    }

    /** The receivers' channel, from 1 to 16. With MPE it is the zone's master, 1 or 16. */
    public Builder midiChannel(int channel) {
      return withMidi(midi.bend(), bendRange, channel);
    }

    /** Sends receivers the sung curve as pitch bend, on the one channel. */
    public Builder pitchBend() {
      return withMidi(MidiSettings.Bend.CHANNEL, bendRange, midi.channel());
    }

    /** Sends receivers each note on a channel of its own, with its own pitch bend. */
    public Builder mpe() {
      return withMidi(MidiSettings.Bend.MPE, bendRange, midi.channel());
    }

    /** What a full bend spans either way, from 1 to 96. It is 2 unless given, or 48 with MPE. */
    public Builder bendRange(int semitones) {
      return withMidi(midi.bend(), semitones, midi.channel());
    }

    /** The longest that a note-on waits for evidence, from 20 to 2000. */
    public Builder lookaheadMillis(int millis) {
      settings = settings.withLookaheadMillis(millis);
      return this;
    }

    /** Sends every live note and the voice exactly so late, from 100 to 2000, and more surely. */
    public Builder fixedDelayMillis(int millis) {
      settings = settings.withFixedDelayMillis(NoteSettings.requireFixedDelay(millis));
      return this;
    }

    /** From 0, only the clearest notes, to 1, every ornament. */
    public Builder sensitivity(double value) {
      settings = settings.withSensitivity(value);
      return this;
    }

    /** Locks keys to a scale, such as "E phrygian". */
    public Builder scale(String name) {
      settings = settings.withScale(Scale.parse(name));
      return this;
    }

    /** Leaves shorter notes out of the final notes, from 0 to 1000. */
    public Builder minNoteMillis(int millis) {
      settings = settings.withMinNoteMillis(millis);
      return this;
    }

    /** The singer's range in notes or Hz, such as "A2-E5" or "110-660". */
    public Builder range(String lowToHigh) {
      TrackerSettings usual = TrackerSettings.DEFAULT;
      TrackerSettings tracking =
          new TrackerSettings(PitchRange.parse(lowToHigh), usual.solo(), usual.voicingTolerance());
      methods = Methods.choose(methods.tracker(), methods.segmenter(), tracking);
      return this;
    }

    /** Fixes A4, from 380 to 500 Hz. Otherwise the tuning follows the singer. */
    public Builder tuningHz(double a4Hz) {
      settings = settings.withTuningCents(OptionalDouble.of(Pitch.tuningCents(a4Hz)));
      return this;
    }

    /** By the names of {@code --tracker} and {@code --segmenter}. Null is the default. */
    public Builder method(@Nullable String tracker, @Nullable String segmenter) {
      methods = methods.with(tracker, segmenter, methods.solo());
      return this;
    }

    /** For a sound card's callback: when the analysis is behind, drop audio rather than wait. */
    public Builder neverWait() {
      overrun = Engine.Overrun.DROP;
      return this;
    }

    /** Starts the transcriber's thread, which {@link Transcriber#close} ends. */
    public Transcriber start() {
      Analysis.Method method = methods.live();
      MidiSettings tuned = midi.withTuningCents(settings.tuningCents());
      List<PerformanceListener> made = listeners.stream().map(each -> each.apply(tuned)).toList();
      return new Transcriber(format, decoder, new Engine(format, method, settings, made, overrun));
    }

    private Builder withMidi(MidiSettings.Bend bend, @Nullable Integer semitones, int channel) {
      midi = midi.withBend(bend, semitones == null ? bend.usualRange() : semitones, channel);
      bendRange = semitones;
      return this;
    }
  }
}
