package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.SampleFormat;
import org.cantaor.audio.WavWriter;
import org.cantaor.engine.SungTrack;
import org.cantaor.engine.WholeRecording;
import org.cantaor.voice.TrackerSettings;
import org.cantaor.voice.nmf.Separation;
import org.cantaor.voice.nmf.VoiceFilter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the voice and the accompaniment of recordings, as floats, since a part of a loud mix may
 * exceed full scale.
 *
 * @param labels Audacity labels of the stretches without voice, or null to find them
 */
public record SeparateJob(@Nullable Path labels) implements Job {
  private static final String VOICE = ".voice.wav";
  private static final String ACCOMPANIMENT = ".accompaniment.wav";
  private static final int READ_MILLIS = 200;

  @Override
  public List<String> suffixes() {
    return List.of(VOICE, ACCOMPANIMENT);
  }

  @Override
  public boolean holdsWholeRecording() {
    return true;
  }

  @Override
  public List<Path> otherInputs() {
    return Stream.ofNullable(labels).toList();
  }

  @Override
  public String run(Task task) throws IOException {
    Path input = task.input();
    if (Files.exists(input) && !Files.isRegularFile(input)) {
      throw new IOException(input + " is not a file, and separate must read it twice");
    }
    Separation separation;
    try (AudioSource source = SungTrack.open(input, 0)) {
      separation =
          new Separation(
              WholeRecording.read(source), labels, TrackerSettings.DEFAULT, task::separating);
      task.reportDamage(source);
    }
    try (AudioSource source = SungTrack.open(input, 0);
        WavWriter voice = create(task, VOICE, source.format());
        WavWriter rest = create(task, ACCOMPANIMENT, source.format())) {
      writeParts(source, separation, voice, rest);
    }
    return String.format(Locale.ROOT, "%.0f s without voice", separation.voiceFreeSeconds());
  }

  private static WavWriter create(Task task, String suffix, SampleFormat format)
      throws IOException {
    return WavWriter.ofFloats(task.folder().resolve(task.name() + suffix), format);
  }

  private static void writeParts(
      AudioSource source, Separation separation, WavWriter voiceFile, WavWriter restFile)
      throws IOException {
    SampleFormat format = source.format();
    VoiceFilter filter =
        separation.filter(
            format.rateHz(),
            format.channels(),
            (mix, voice, frames) -> {
              voiceFile.write(voice, frames);
              for (int i = 0; i < frames * format.channels(); i++) {
                mix[i] -= voice[i];
              }
              restFile.write(mix, frames);
            });
    float[] block = format.block(READ_MILLIS);
    for (int frames = source.read(block); frames > 0; frames = source.read(block)) {
      filter.write(block, frames);
    }
    filter.finish();
  }
}
