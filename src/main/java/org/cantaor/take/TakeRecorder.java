package org.cantaor.take;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.audio.SampleFormat;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.ring.Relay;
import org.cantaor.ring.Threads;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Writes a take folder as the performance goes. Its listener and its audio methods are safe on the
 * audio path: the disk is left to other threads.
 */
public final class TakeRecorder {
  /**
   * What a recorder is told.
   *
   * @param audio the input's format, or null to keep no audio
   * @param notes the settings in force at the moment
   * @param mayWait true while the input runs ahead of real time, so that waiting harms nobody
   * @param notices gets a line when the disk is full or slow
   */
  public record Setup(
      MidiSettings midi,
      @Nullable SampleFormat audio,
      Supplier<NoteSettings> notes,
      BooleanSupplier mayWait,
      Consumer<Message> notices) {}

  private static final long SYNC_MILLIS = 500;
  private static final Duration STUCK = Duration.ofSeconds(10);
  private static final Duration FOR_GOOD = Duration.ofDays(365);

  /** The audio stops short of a full disk, to leave the notes two hours of room. */
  private static final long RESERVED_BYTES = 64 << 20;

  private static final int NOTES_BYTES_PER_SECOND = 10_000;

  private final TakeFolder folder;
  private final File disk;
  private final Setup setup;
  private final TakeLock lock;
  private final JournalFile journal;
  private final Relay relay;
  private final @Nullable GrowingWav wav;
  private final @Nullable AudioRecorder audio;
  private final long reservedBytes;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread syncer = Threads.daemon("take-sync", this::keepSyncing);
  private boolean warnedOfSync; // Owned by the syncer.

  private TakeRecorder(TakeFolder folder, TakeLock lock, Setup setup) throws IOException {
    this.folder = folder;
    this.lock = lock;
    this.setup = setup;
    disk = folder.path().toFile();
    reservedBytes = reservedBytes(disk);
    journal =
        new JournalFile(
            FileChannel.open(folder.journal(), CREATE_NEW, READ, WRITE), setup.notices());
    Manifest.write(folder.manifest(), setup.midi());
    SampleFormat format = setup.audio();
    wav =
        format == null
            ? null
            : GrowingWav.create(folder.audio(), format.rateHz(), format.channels());
    audio =
        format == null
            ? null
            : new AudioRecorder(format, this::writeAudio, setup.mayWait(), setup.notices());
    relay =
        Relay.buffered(
            Message.of("take.the-take"),
            new JournalWriter(setup.notes(), journal::append),
            setup.mayWait(),
            setup.notices());
  }

  /**
   * Starts a new folder in {@code takes}.
   *
   * @throws IOException with a message for the user
   */
  public static TakeRecorder start(Path takes, Setup setup) throws IOException {
    try {
      TakeFolder folder = TakeFolder.create(takes, LocalDateTime.now(ZoneId.systemDefault()));
      TakeLock lock = TakeLock.create(folder);
      try {
        TakeRecorder recorder = new TakeRecorder(folder, lock, setup);
        recorder.syncer.start();
        return recorder;
      } catch (IOException e) {
        lock.close();
        folder.delete();
        throw e;
      }
    } catch (IOException e) {
      throw WholeFile.cannotWrite(takes, e.getCause() instanceof IOException cause ? cause : e);
    }
  }

  /** Refuses a take of a known length whose sound the disk would cut short. */
  public static void requireRoom(Path takes, SampleFormat format, double seconds)
      throws IOException {
    long bytesPerSecond = (long) format.rateHz() * format.channels() * GrowingWav.SAMPLE_BYTES;
    double needed = seconds * (bytesPerSecond + NOTES_BYTES_PER_SECOND);
    if (takes.toFile().getUsableSpace() < needed + reservedBytes(takes.toFile())) {
      throw WholeFile.cannotWrite(takes, new Problem("take.nearly-full"));
    }
  }

  private static long reservedBytes(File disk) {
    return Math.min(RESERVED_BYTES, disk.getTotalSpace() / 4);
  }

  public TakeFolder folder() {
    return folder;
  }

  public PerformanceListener listener() {
    return relay;
  }

  /** From one thread at a time. */
  public void record(float[] interleaved, int frames) {
    if (audio != null) {
      audio.record(interleaved, frames);
    }
  }

  /**
   * Writes the result files, once no more audio or notes will come.
   *
   * @throws IOException with a message for the user, which says how to get the notes all the same
   */
  public Summary finish() throws IOException {
    return finish(STUCK);
  }

  Summary finish(Duration patience) throws IOException {
    if (awaitDisk(patience)) {
      return save();
    }
    Threads.start("take", this::saveLater);
    throw new Problem("take.disk-stalled", folder.path());
  }

  private boolean awaitDisk(Duration patience) {
    return relay.awaitHeard(patience) && (audio == null || audio.finish(patience));
  }

  private void saveLater() {
    awaitDisk(FOR_GOOD);
    try {
      save();
      setup.notices().accept(Message.of("take.disk-back"));
    } catch (IOException e) {
      setup.notices().accept(Failures.describe(e));
    }
  }

  private Summary save() throws IOException {
    relay.close();
    ended.countDown();
    try (lock) {
      journal.flush();
      journal.force();
      if (wav != null) {
        wav.close();
      }
      Summary summary = Recovery.finish(folder);
      lock.markFinished();
      return summary;
    } catch (IOException e) {
      Message reason = Failures.reason(e.getCause() instanceof IOException cause ? cause : e);
      throw new Problem(e, "take.cannot-finish", reason, saveElsewhere());
    } finally {
      journal.close();
    }
  }

  /** Some notes may exist only in memory, so they are saved on whatever other disk there is. */
  private Message saveElsewhere() {
    try {
      TakeFolder copy = new TakeFolder(Files.createTempDirectory("cantaor-take-"));
      WholeFile.write(copy.journal(), journal::copyTo);
      Manifest.write(copy.manifest(), setup.midi());
      Recovery.finish(copy);
      return Message.of("take.saved-elsewhere", copy.path(), howToRecover());
    } catch (IOException noRoomThereEither) {
      return howToRecover();
    }
  }

  private Message howToRecover() {
    return Message.of("take.how-to-recover", folder.path());
  }

  private void writeAudio(long firstFrame, ByteBuffer samples) throws IOException {
    // The result files will take about as much again as the journal.
    if (reservedBytes > 0 && disk.getUsableSpace() < reservedBytes + journal.writtenBytes()) {
      throw new Problem("take.nearly-full");
    }
    if (wav != null) {
      wav.write(firstFrame, samples);
    }
  }

  private void keepSyncing() {
    folder.syncNames();
    while (!Threads.await(ended, SYNC_MILLIS)) {
      sync();
    }
  }

  private void sync() {
    journal.tryFlush();
    try {
      journal.force();
      if (wav != null) {
        wav.sync();
      }
    } catch (IOException e) {
      if (!warnedOfSync && ended.getCount() > 0) {
        warnedOfSync = true;
        setup.notices().accept(Message.of("take.not-synced", Failures.reason(e)));
      }
    }
  }
}
