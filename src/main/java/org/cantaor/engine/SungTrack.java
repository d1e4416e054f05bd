package org.cantaor.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cantaor.audio.AudioFile;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.ForwardingSource;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.text.Message;
import org.cantaor.voice.TrackerSettings;

/** Opens the sound track of a file that has the singing. */
public final class SungTrack {
  private static final int MOST_TRACKS = 16;

  // A track is listened to until it has had so much singing, or so much sound.
  private static final double ENOUGH_SUNG_SECONDS = 15;
  private static final double ENOUGH_SOUND_SECONDS = 300;

  /** So that one false note in a moment of sound does not make a track seem all song. */
  private static final double LEAST_SOUND_SECONDS = 30;

  private static final float SILENT_PEAK = 1e-4f;

  /** A mix and the voice alone may both be there, and then the file's default stands. */
  private static final double LEAD_OVER_DEFAULT = 1.5;

  /** The last choice, since the editor opens its file again for every stretch. */
  private static volatile Map<List<?>, Integer> last = Map.of();

  private SungTrack() {}

  /** A {@code track} above 0 is the user's choice. Otherwise the warning tells which was taken. */
  public static AudioSource open(Path file, int track) throws IOException {
    AudioFile usual = AudioFile.open(file, track);
    if (track > 0 || usual.tracks == 1) {
      return usual;
    }
    usual.close();
    List<?> version = List.of(file, Files.size(file), Files.getLastModifiedTime(file));
    Integer known = last.get(version);
    int chosen = known != null ? known : choose(file, usual);
    last = Map.of(version, chosen);
    return new ForwardingSource(AudioFile.open(file, chosen)) {
      @Override
      public int read(float[] interleaved) throws IOException {
        return source.read(interleaved);
      }

      @Override
      public Optional<Message> warning() {
        Message told = Message.of("audio.sung-track", name(), chosen, usual.tracks);
        return Optional.of(
            source.warning().map(damage -> Message.of("text.and", damage, told)).orElse(told));
      }
    };
  }

  private static int choose(Path file, AudioFile usual) {
    int best = usual.track;
    double most = LEAD_OVER_DEFAULT * sungShare(file, best);
    for (int track = 1; track <= Math.min(MOST_TRACKS, usual.tracks); track++) {
      double share = track == usual.track ? 0 : sungShare(file, track);
      if (share > most) {
        best = track;
        most = share;
      }
    }
    return best;
  }

  private static double sungShare(Path file, int track) {
    try (Sample sample = new Sample(AudioFile.open(file, track))) {
      Engine.transcribe(
          sample,
          Methods.choose("neural", null, TrackerSettings.DEFAULT).live(),
          NoteSettings.DEFAULT,
          sample);
      double heard =
          sample.sungSeconds < ENOUGH_SUNG_SECONDS ? sample.soundSeconds : sample.lastOffset;
      return sample.sungSeconds / Math.max(LEAST_SOUND_SECONDS, heard);
    } catch (IOException undecodable) {
      return 0;
    }
  }

  /** The start of a track without its silences, and how much of that is sung. */
  private static final class Sample extends ForwardingSource implements PerformanceListener {
    private double soundSeconds;
    private double lastOffset;
    private volatile double sungSeconds; // Written by the analysis thread.

    Sample(AudioSource source) {
      super(source);
    }

    @Override
    public int read(float[] interleaved) throws IOException {
      while (sungSeconds < ENOUGH_SUNG_SECONDS && soundSeconds < ENOUGH_SOUND_SECONDS) {
        int frames = source.read(interleaved);
        for (int at = 0; at < frames * format().channels(); at++) {
          if (Math.abs(interleaved[at]) > SILENT_PEAK) {
            soundSeconds += format().seconds(frames);
            return frames;
          }
        }
        if (frames == 0) {
          break;
        }
      }
      return 0;
    }

    @Override
    public void settledNote(
        double onset, double offset, int key, double pitch, int velocity, double cents) {
      double before = sungSeconds;
      if (before < ENOUGH_SUNG_SECONDS) { // What the reader had run ahead by must not count.
        sungSeconds = before + offset - onset;
        lastOffset = offset;
      }
    }
  }
}
