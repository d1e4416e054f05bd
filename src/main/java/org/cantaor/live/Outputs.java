package org.cantaor.live;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.audio.SampleFormat;
import org.cantaor.jack.JackClient;
import org.cantaor.midi.MidiPort;
import org.cantaor.midi.MidiPorts;
import org.cantaor.midi.MidiSender;
import org.cantaor.midi.MidiSettings;
import org.cantaor.midi.Monitor;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.cantaor.osc.OscSender;
import org.cantaor.patterns.Repeat;
import org.cantaor.ring.Relay;
import org.cantaor.take.Recovery;
import org.cantaor.take.Summary;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeRecorder;
import org.cantaor.text.Failures;
import org.jspecify.annotations.Nullable;

/** Everything that a live performance goes to. Each has a thread, so none can hold up another. */
final class Outputs implements Closeable {
  static final String GONE = " has gone. Notes will go there again when it is back.";

  private record Played(MidiPort port, MidiSender sender, Relay relay) {}

  private interface Step {
    void run() throws IOException;
  }

  private final BooleanSupplier mayWait;
  private final Consumer<String> notices;
  private final List<Played> played = new ArrayList<>();
  private @Nullable OscSender osc;
  private @Nullable Relay oscRelay;
  private @Nullable TakeRecorder take;
  private @Nullable Summary summary;
  private @Nullable String portProblem;
  private volatile boolean muted;
  private boolean closed;

  private Outputs(BooleanSupplier mayWait, Consumer<String> notices) {
    this.mayWait = mayWait;
    this.notices = notices;
  }

  /**
   * What the user named must be there. What else is missing is reported, and done without.
   *
   * @param jack the client that takes the audio, if there is one. Close it after the outputs
   * @param mayWait true while the input runs ahead of real time
   */
  static Outputs open(
      OutputSettings settings,
      MidiSettings midi,
      @Nullable JackClient jack,
      BooleanSupplier mayWait,
      Consumer<String> notices)
      throws IOException {
    Outputs outputs = new Outputs(mayWait, notices);
    try {
      if (settings.osc() != null) {
        outputs.add(new OscSender(settings.osc(), notices));
      }
      outputs.addPort(settings, new MidiPorts(jack, notices), midi);
      if (settings.monitor()) {
        outputs.attempt(() -> outputs.add(Monitor.open(), Monitor.adapt(midi)), "no monitor");
      }
    } catch (IOException | RuntimeException e) {
      outputs.close();
      throw e;
    }
    return outputs;
  }

  /** Plays on a port that is open already, if there is one. What else is missing is reported. */
  static Outputs beside(
      @Nullable MidiPort port,
      OutputSettings settings,
      MidiSettings midi,
      Consumer<String> notices) {
    Outputs outputs = new Outputs(() -> false, notices);
    if (port != null) {
      outputs.add(port, midi);
    }
    InetSocketAddress address = settings.osc();
    if (address != null) {
      outputs.attempt(() -> outputs.add(new OscSender(address, notices)), "no OSC");
    }
    if (settings.monitor()) {
      outputs.attempt(() -> outputs.add(Monitor.open(), Monitor.adapt(midi)), "no monitor");
    }
    return outputs;
  }

  /** Once the input's format is known, and before the listeners are asked for. */
  void beginTake(
      TakeSettings settings, MidiSettings midi, SampleFormat format, Supplier<Scale> scale) {
    Path folder = settings.folder();
    if (Files.isDirectory(folder)) {
      attempt(() -> reportAbandoned(folder), "earlier takes cannot be checked");
    }
    TakeRecorder.Setup setup =
        new TakeRecorder.Setup(midi, settings.audio() ? format : null, scale, mayWait, notices);
    attempt(() -> take = TakeRecorder.start(folder, setup), "THIS TAKE IS NOT RECORDED");
  }

  private void addPort(OutputSettings settings, MidiPorts ports, MidiSettings midi)
      throws IOException {
    if (settings.port() == null) {
      portProblem =
          attempt(
                  () -> add(ports.virtual(), midi),
                  "no virtual MIDI port, so only the take is made")
              .orElse(null);
    } else if (settings.wantsMidi()) {
      add(ports.named(settings.port()), midi);
    }
  }

  private void add(MidiPort port, MidiSettings settings) {
    MidiSender sender = new MidiSender(port, settings, notices);
    played.add(new Played(port, sender, Relay.lossy(port.name(), sender, mayWait, notices)));
  }

  private void add(OscSender sender) {
    osc = sender;
    oscRelay = Relay.lossy("OSC", sender, mayWait, notices);
  }

  private void reportAbandoned(Path folder) throws IOException {
    int count = 0;
    for (TakeFolder unfinished : Recovery.unfinished(folder)) {
      count += Recovery.isAbandoned(unfinished) ? 1 : 0;
    }
    if (count > 0) {
      String takes = count == 1 ? " unfinished take" : " unfinished takes";
      notices.accept(count + takes + " found. Run: cantaor recover " + folder);
    }
  }

  /** Reports a failure and goes on. Gives its reason. */
  private Optional<String> attempt(Step step, String consequence) {
    try {
      step.run();
      return Optional.empty();
    } catch (IOException e) {
      notices.accept(consequence + ": " + Failures.describe(e));
      return Optional.of(Failures.describe(e));
    }
  }

  @Nullable String portProblem() {
    return played.stream()
        .filter(each -> !each.port().present())
        .map(each -> each.port().name() + GONE)
        .findFirst()
        .orElse(portProblem);
  }

  /** Safe on the audio path, and the most urgent first. */
  List<PerformanceListener> listeners() {
    List<PerformanceListener> listeners = new ArrayList<>();
    played.forEach(each -> listeners.add(each.relay()));
    Optional.ofNullable(oscRelay).ifPresent(listeners::add);
    Optional.ofNullable(take).map(TakeRecorder::listener).ifPresent(listeners::add);
    return listeners;
  }

  List<String> portNames() {
    return played.stream().map(Played::port).filter(MidiPort::present).map(MidiPort::name).toList();
  }

  /** Safe on the audio path. */
  void record(float[] interleaved, int frames) {
    if (take != null) {
      take.record(interleaved, frames);
    }
  }

  /** Silences MIDI and the monitor, but not OSC or the take. From any thread. */
  void mute(boolean silent) {
    muted = silent;
    played.forEach(each -> each.sender().mute(silent));
  }

  boolean muted() {
    return muted;
  }

  void panic() {
    played.forEach(each -> each.sender().panic());
  }

  boolean sendsOsc() {
    return osc != null;
  }

  void repeated(Repeat repeat) {
    if (osc != null) {
      osc.repeated(
          repeat.pattern(),
          repeat.occurrence(),
          repeat.start(),
          repeat.end(),
          repeat.earlierStart());
    }
  }

  Optional<TakeFolder> takeFolder() {
    return Optional.ofNullable(take).map(TakeRecorder::folder);
  }

  /** Present once the take has been saved. */
  Optional<Summary> summary() {
    return Optional.ofNullable(summary);
  }

  /** Releases the note, and then saves the take. */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      closeAllBut(null);
    } finally {
      summary = take == null ? null : take.finish();
    }
  }

  /** Releases the note, and closes what it went to, except for one port. */
  @SuppressWarnings("ReferenceEquality")
  void closeAllBut(@Nullable MidiPort kept) {
    for (Played each : played) {
      each.relay().close();
      if (each.sender().release() && each.port() != kept) {
        each.port().close();
      }
    }
    OscSender sender = osc;
    if (sender != null && oscRelay != null) {
      oscRelay.close();
      attempt(sender::close, "cannot close OSC");
    }
  }
}
