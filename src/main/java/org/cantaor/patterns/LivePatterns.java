package org.cantaor.patterns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.cantaor.music.PerformanceListener;
import org.cantaor.patterns.PhraseSearch.Match;

/**
 * Says when a phrase that has just ended repeats one of the last ten minutes. It allocates and
 * takes milliseconds at each breath, so it belongs on a reader's thread, not on the audio path.
 */
public final class LivePatterns implements PerformanceListener {
  /** A pattern's number, and how often it has been sung. */
  private static final class Tally {
    final int number;
    int count = 1;

    Tally(int number) {
      this.number = number;
    }
  }

  /** An occurrence, in frames since the start. */
  private record Known(Span span, Tally pattern) {}

  private record Echo(Span phrase, Match earlier) {}

  private static final int MEMORY_FRAMES = PitchSymbols.frames(600);
  private static final int ENDED_FRAMES = PitchSymbols.frames(0.4);

  private final Consumer<Repeat> listener;
  private final short[] ring = new short[MEMORY_FRAMES];
  private final double[] pitches = new double[PitchSymbols.SAMPLES_PER_FRAME];
  private final Deque<Known> known = new ArrayDeque<>();
  private int voicedSamples;
  private int frames;
  private int silentFrames = ENDED_FRAMES;
  private int reportedUntil;
  private int patterns;

  public LivePatterns(Consumer<Repeat> listener) {
    this.listener = listener;
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
    // By time and not by count: a reader that falls behind skips to the present.
    long frame = (long) (seconds * PitchSymbols.FRAMES_PER_SECOND + 1e-6);
    while (frames < frame) {
      endFrame();
    }
    if (voiced && voicedSamples < pitches.length) {
      pitches[voicedSamples++] = pitch;
    }
  }

  @Override
  public void finished(double seconds, double tuningCents) {
    for (int i = 0; i <= ENDED_FRAMES; i++) {
      endFrame();
    }
  }

  private void endFrame() {
    short symbol = PitchSymbols.symbol(pitches, voicedSamples);
    voicedSamples = 0;
    ring[frames++ % MEMORY_FRAMES] = symbol;
    silentFrames = symbol == PitchSymbols.SILENT ? silentFrames + 1 : 0;
    if (silentFrames == ENDED_FRAMES) {
      lookBack();
    }
  }

  private void lookBack() {
    int oldest = Math.max(0, frames - MEMORY_FRAMES);
    known.removeIf(occurrence -> occurrence.span().start() < oldest);
    short[] remembered = new short[frames - oldest];
    for (int i = 0; i < remembered.length; i++) {
      remembered[i] = ring[(oldest + i) % MEMORY_FRAMES];
    }
    PitchSymbols contour = new PitchSymbols(remembered);
    Phrases phrases = new Phrases(contour);
    PhraseSearch search = new PhraseSearch(contour, phrases, false);
    List<Echo> echoes = new ArrayList<>();
    for (Span phrase : phrases.candidates()) {
      if (phrase.end() == remembered.length - ENDED_FRAMES
          && oldest + phrase.start() >= reportedUntil) {
        search.find(phrase).forEach(match -> echoes.add(new Echo(phrase, match)));
      }
    }
    echoes.sort(Comparator.comparingDouble(echo -> -echo.earlier().merit(echo.phrase())));
    if (!echoes.isEmpty()) {
      Span phrase = echoes.get(0).phrase();
      report(
          phrase.after(oldest),
          echoes.stream()
              .filter(echo -> echo.phrase().equals(phrase))
              .map(echo -> echo.earlier().span().after(oldest))
              .toList());
    }
  }

  /** {@code earlier} has the closest match first. */
  private void report(Span phrase, List<Span> earlier) {
    Known first =
        earlier.stream()
            .flatMap(span -> known.stream().filter(old -> old.span().coincides(span)))
            .findFirst()
            .orElseGet(() -> remember(earlier.get(0), new Tally(++patterns)));
    Tally pattern = first.pattern();
    pattern.count++;
    remember(phrase, pattern);
    reportedUntil = phrase.end();
    listener.accept(
        new Repeat(
            pattern.number,
            pattern.count,
            PitchSymbols.seconds(phrase.start()),
            PitchSymbols.seconds(phrase.end()),
            PitchSymbols.seconds(first.span().start()),
            PitchSymbols.seconds(first.span().end())));
  }

  private Known remember(Span span, Tally pattern) {
    Known occurrence = new Known(span, pattern);
    known.add(occurrence);
    return occurrence;
  }
}
