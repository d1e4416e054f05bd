package org.cantaor.voice.nmf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.cantaor.voice.TrackerSettings;
import org.jspecify.annotations.Nullable;

/**
 * One recording's voice against its accompaniment (Gómez and others 2012, 3.1.2). The accompaniment
 * is learned at once; the voice is factorised block by block as it is asked for, so that time grows
 * with the length and the working memory does not.
 */
public final class Separation {
  /** Roughly what finding the stretches and learning take of the whole time. */
  private static final double LEARNING_SHARE = 0.2;

  private static final double MIN_LEARNED_SECONDS = 0.9;
  private static final double MAX_LEARNED_SECONDS = 60;
  private static final double BLOCK_SECONDS = 8;

  private final float[] samples;
  private final float[] heard;
  private final int frames;
  private final BitSet voiceFree;
  private final DoubleConsumer progress;
  private final Stft stft = Stft.atAnalysisRate();
  private final float[][] accompaniment;
  private int blockStart;
  private float[][] block = new float[0][];

  /**
   * Learns the accompaniment.
   *
   * @param samples mono, at the analysis rate
   * @param labels Audacity labels of the stretches without voice, or null to have them found
   * @param progress told the share done, from here to the end of the first {@link #filter}
   * @throws IOException if no stretch is free of voice
   */
  public Separation(
      float[] samples, @Nullable Path labels, TrackerSettings settings, DoubleConsumer progress)
      throws IOException {
    this.samples = samples;
    this.progress = progress;
    heard =
        InitialMelody.pitches(samples, settings, share -> progress.accept(LEARNING_SHARE * share));
    frames = heard.length;
    voiceFree =
        labels == null ? VoiceFreeStretches.detect(heard) : VoiceFreeStretches.read(labels, frames);
    if (voiceFreeSeconds() < MIN_LEARNED_SECONDS) {
      throw new IOException(
          labels == null
              ? "found no stretch free of voice, and nmf needs a second or more to learn the"
                  + " accompaniment from. If there is one, mark it in Audacity and pass --labels"
              : labels
                  + " marks less than a second of this recording as free of voice, and nmf"
                  + " needs that much to learn the accompaniment from");
    }
    accompaniment = Factorisation.learnAccompaniment(spectra(learnedFrames()));
  }

  public double voiceFreeSeconds() {
    return voiceFree.cardinality() * Stft.HOP_SECONDS;
  }

  /** To be given the same recording from its start, at any rate and with any channels. */
  public VoiceFilter filter(int rateHz, int channels, VoiceFilter.Sink sink) {
    return new VoiceFilter(rateHz, channels, this::voiceShares, sink);
  }

  /** Of much accompaniment, whole seconds evenly spread: smoothness needs neighbouring frames. */
  private IntStream learnedFrames() {
    int[] free = voiceFree.stream().toArray();
    int stride = (int) Math.ceil(free.length * Stft.HOP_SECONDS / MAX_LEARNED_SECONDS);
    return IntStream.range(0, free.length)
        .filter(index -> (int) (index * Stft.HOP_SECONDS) % stride == 0)
        .map(index -> free[index]);
  }

  private Optional<float[]> voiceShares(int wanted) {
    int frame = Math.min(wanted, frames - 1);
    progress.accept(LEARNING_SHARE + (1 - LEARNING_SHARE) * (frame + 1) / frames);
    if (voiceFree.get(frame)) {
      return Optional.empty();
    }
    if (frame < blockStart || frame >= blockStart + block.length) {
      int nextFree = voiceFree.nextSetBit(frame);
      int sung = (nextFree < 0 ? frames : nextFree) - frame;
      int blocks = (int) Math.max(1, Math.round(sung * Stft.HOP_SECONDS / BLOCK_SECONDS));
      blockStart = frame;
      int end = frame + sung / blocks;
      block =
          Factorisation.voiceShares(
              spectra(IntStream.range(frame, end)),
              accompaniment,
              Arrays.copyOfRange(heard, frame, end));
    }
    return Optional.of(block[frame - blockStart]);
  }

  private float[][] spectra(IntStream frameNumbers) {
    return frameNumbers.mapToObj(frame -> stft.magnitudes(samples, frame)).toArray(float[][]::new);
  }
}
