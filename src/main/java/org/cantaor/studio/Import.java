package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.ForwardingSource;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.engine.Engine;
import org.cantaor.take.Sheet;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeLabel;
import org.cantaor.take.TakeRecorder;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.cantaor.web.Refusal;
import org.cantaor.web.WebServer;

/**
 * One recording on its way from a page to the list. It is worked on in a hidden folder, so that it
 * appears whole or not at all. The user's name for it never becomes part of a path.
 */
final class Import {
  /** As studio/server.js reads it. */
  record Status(String id, String name, Step step, double share, String take, Message problem) {}

  enum Step {
    UPLOADING,
    TRANSCRIBING,
    DONE,
    FAILED,
    CANCELLED
  }

  private static final int MAX_HOURS = Sheet.MAX_SECONDS / 3600;

  private static final int CHUNK_BYTES = 1 << 16;
  private static final long ABANDONED_NANOS = 30_000_000_000L;
  private static final Pattern EXTENSION = Pattern.compile("(?s)(.+)(\\.[A-Za-z0-9]{1,5})");

  private final String id = UUID.randomUUID().toString();
  private final String name;
  private final String stem;
  private final long bytes;
  private final Path scratch;
  private final Path file;
  private final TakeList list;
  private final ReviewSettings settings;
  private final Consumer<Message> notices;
  private volatile Status status;
  private volatile double share;
  private volatile long lastPartNanos = System.nanoTime();
  private long received;

  /** Takes the empty folder {@code scratch} over. */
  Import(
      String name,
      long bytes,
      Path scratch,
      TakeList list,
      ReviewSettings settings,
      Consumer<Message> notices)
      throws IOException {
    this.name = name;
    this.bytes = bytes;
    this.scratch = scratch;
    this.list = list;
    this.settings = settings;
    Matcher parts = EXTENSION.matcher(name);
    boolean extended = parts.matches();
    stem = extended ? parts.group(1) : name;
    // FFmpeg takes the extension as a hint.
    file = Files.createFile(scratch.resolve("upload" + (extended ? parts.group(2) : "")));
    this.notices = line -> notices.accept(inUsersWords(line));
    status = new Status(id, name, Step.UPLOADING, 0, "", Message.NONE);
  }

  Status status() {
    Status last = status;
    return new Status(id, name, last.step(), share, last.take(), last.problem());
  }

  boolean busy() {
    Step step = status.step();
    return step == Step.UPLOADING || step == Step.TRANSCRIBING;
  }

  /** The page that was sending it has gone. */
  boolean abandoned() {
    return status.step() == Step.UPLOADING && System.nanoTime() - lastPartNanos > ABANDONED_NANOS;
  }

  /** Appends a part. The last one starts the transcription. */
  synchronized void receive(long at, InputStream part) throws IOException {
    if (status.step() != Step.UPLOADING || at != received) {
      throw new Refusal(HTTP_CONFLICT, "studio.upload-ended");
    }
    byte[] chunk = new byte[CHUNK_BYTES];
    try (OutputStream out = Files.newOutputStream(file, APPEND)) {
      for (int read = part.read(chunk); read >= 0; read = part.read(chunk)) {
        received += read;
        if (received > bytes) {
          throw new Refusal(HTTP_ENTITY_TOO_LARGE, "studio.upload-too-long");
        }
        out.write(chunk, 0, read);
        lastPartNanos = System.nanoTime();
        share = (double) received / bytes;
      }
    } catch (IOException e) {
      end(Step.FAILED, "", inUsersWords(Failures.describe(e)));
      tidy();
      throw e;
    }
    if (received == bytes) {
      share = 0;
      status = new Status(id, name, Step.TRANSCRIBING, 0, "", Message.NONE);
      WebServer.background(this::transcribe).start();
    }
  }

  synchronized void cancel() {
    boolean uploading = status.step() == Step.UPLOADING;
    end(Step.CANCELLED, "", Message.NONE);
    if (uploading) {
      tidy();
    }
  }

  private void transcribe() {
    try (AudioSource source = settings.opener().open(file)) {
      checkLength(source.expectedSeconds());
      TakeRecorder.requireRoom(list.folder(), source.format(), source.expectedSeconds());
      TakeRecorder recorder =
          TakeRecorder.start(
              scratch,
              new TakeRecorder.Setup(
                  settings.midi(), source.format(), settings::notes, () -> true, notices));
      try {
        Engine.transcribe(
            new Followed(source, recorder),
            settings.methods().live(),
            settings.notes(),
            recorder.listener());
      } finally {
        recorder.finish();
      }
      if (busy()) { // One that was cancelled would seem to be cut short.
        source.warning().ifPresent(notices);
      }
      TakeLabel.write(recorder.folder(), shortened(stem));
      keep(recorder.folder().path());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      end(Step.FAILED, "", inUsersWords(Failures.describeRefusal(e)));
    } finally {
      tidy();
    }
  }

  private synchronized void keep(Path take) throws IOException {
    if (busy()) {
      end(Step.DONE, list.adopt(take).id(), Message.NONE);
    }
  }

  private synchronized void end(Step step, String take, Message problem) {
    if (busy()) {
      status = new Status(id, name, step, 0, take, problem);
    }
  }

  private void tidy() {
    try {
      new TakeFolder(scratch).delete();
    } catch (IOException e) {
      notices.accept(Message.of("studio.cannot-remove", scratch, Failures.reason(e)));
    }
  }

  private void checkLength(double seconds) throws IOException {
    if (seconds > MAX_HOURS * 3600) {
      throw new Problem("audio.too-long", file, MAX_HOURS);
    }
  }

  private Message inUsersWords(Message message) {
    return message.calling(file.toString(), "“" + name + "”");
  }

  private static String shortened(String text) {
    int letters = Math.min(TakeLabel.MAX_LETTERS, text.codePointCount(0, text.length()));
    return text.substring(0, text.offsetByCodePoints(0, letters));
  }

  /** Keeps what is read and tells how far that is. It ends once the import is cancelled. */
  private final class Followed extends ForwardingSource {
    private final TakeRecorder recorder;
    private long frames;

    Followed(AudioSource source, TakeRecorder recorder) {
      super(source);
      this.recorder = recorder;
    }

    @Override
    public int read(float[] interleaved) throws IOException {
      int read = busy() ? source.read(interleaved) : 0;
      recorder.record(interleaved, read);
      frames += read;
      double seconds = format().seconds(frames);
      checkLength(seconds);
      share = expectedSeconds() > 0 ? Math.min(1, seconds / expectedSeconds()) : 0;
      return read;
    }
  }
}
