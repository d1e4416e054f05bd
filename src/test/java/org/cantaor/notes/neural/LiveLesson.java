package org.cantaor.notes.neural;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cantaor.evaluate.NoteFigures;
import org.cantaor.notes.neural.LiveNote.Move;
import org.cantaor.notes.neural.Rehearsal.Run;
import org.cantaor.voice.neural.Perceptron;

/**
 * Teaches {@link LiveTrigger}'s network by policy iteration. At hops where there is a choice, each
 * move is tried and played on as the network would play. It then learns which moves beat holding,
 * the more keenly the more was at stake.
 */
final class LiveLesson {
  private static final int ROUNDS = 12;
  private static final int REMEMBERED_ROUNDS = 6;
  private static final int HORIZON_FRAMES = 150;
  private static final int[] LOOKAHEADS_MILLIS = {100, 100, 100, 100, 100, 100, 20, 50, 150, 400};
  private static final int BATCH = 512;
  private static final double RATE = 4e-3;

  /** Hops are tried more often the nearer the network is to a move. */
  private static final double NEAR_SHARE = 0.5;

  private static final double OTHER_SHARE = 0.012;

  /** What each move gained over holding. */
  private record Trial(float[] inputs, float[] gains) {}

  private final Random random;
  private final Pupil pupil;
  private final float[] inputs = new float[LiveNote.INPUTS];
  private Function<Run, float[]> scores = LiveLesson::byRuleOfThumb;

  private LiveLesson(Random random) {
    this.random = random;
    pupil = new Pupil(random, LiveNote.INPUTS, 48, 32, Move.HOLD.ordinal());
  }

  static void run(Draft draft, List<Practice> practice, Random random) {
    Decisions decisions = draft.decisions();
    List<Rehearsal> rehearsals = practice.stream().map(one -> new Rehearsal(one, decisions)).toList();
    LiveLesson lesson = new LiveLesson(random);
    Deque<List<Trial>> rounds = new ArrayDeque<>();
    for (int round = 1; round <= ROUNDS; round++) {
      List<Trial> trials = new ArrayList<>();
      double reward = rehearsals.stream().mapToDouble(one -> lesson.tryMoves(one, trials)).sum();
      System.out.printf("round %d: reward %.0f, %d trials%n", round, reward, trials.size());
      rounds.addLast(trials);
      if (rounds.size() > Math.min(REMEMBERED_ROUNDS, 1 + round / 2)) {
        rounds.removeFirst();
      }
      lesson.learn(
          rounds.stream().flatMap(List::stream).collect(Collectors.toList()),
          RATE * Math.max(0.1, 1 - round / 9.0));
    }
    lesson.report(rehearsals);
    draft.networks.put(Decisions.LIVE, lesson.pupil.layers());
  }

  /** For the first round, which has no network yet. */
  private static float[] byRuleOfThumb(Run run) {
    Forecast forecast = run.forecast();
    float fits = forecast.of(forecast.likeliestKey)[Forecast.FITS];
    float young = 0;
    for (int age = 0; age < Math.min(run.note.framesSinceSent - 6, Forecast.AGES - 1); age++) {
      young += forecast.ages[age];
    }
    float sounding = forecast.voice[0];
    float wrong = run.note.sounding ? fits - forecast.of(run.note.key)[Forecast.FITS] : fits;
    float send = Math.max(young * fits - 0.7f, sounding * wrong - 0.9f);
    return new float[] {8 * send, -9, 8 * (0.15f - sounding)};
  }

  private Move decide(Run run) {
    return run.note.choose(scores.apply(run), 0);
  }

  private double tryMoves(Rehearsal rehearsal, List<Trial> trials) {
    Run run = rehearsal.new Run(LOOKAHEADS_MILLIS[random.nextInt(LOOKAHEADS_MILLIS.length)]);
    List<Run> path = new ArrayList<>();
    List<Move> moves = new ArrayList<>();
    List<Integer> tried = new ArrayList<>();
    while (run.goesOn()) {
      float[] now = scores.apply(run);
      double top = Math.max(Math.max(now[0], now[1]), run.note.sounding ? now[2] : -99);
      if (random.nextDouble() < OTHER_SHARE + NEAR_SHARE / (1 + Math.exp(-top - 2.5))) {
        tried.add(run.hop);
      }
      path.add(run.copy());
      moves.add(run.note.choose(now, 0));
      run.make(moves.get(run.hop));
    }
    path.add(run);
    for (int hop : tried) {
      float[] gains = new float[Move.HOLD.ordinal()];
      double held = moves.get(hop) == Move.HOLD ? 0 : gainOf(Move.HOLD, path, hop);
      for (int i = 0; i < gains.length; i++) {
        Move move = Move.values()[i];
        if (move != Move.RELEASE || path.get(hop).note.sounding) {
          gains[i] = (float) ((move == moves.get(hop) ? 0 : gainOf(move, path, hop)) - held);
        }
      }
      trials.add(new Trial(path.get(hop).describe(new float[LiveNote.INPUTS]), gains));
    }
    return run.reward;
  }

  /** Over what the path itself did, until the two meet again. */
  private double gainOf(Move move, List<Run> path, int hop) {
    Run run = path.get(hop).copy();
    run.make(move);
    while (run.goesOn() && run.hop < hop + HORIZON_FRAMES && !run.meets(path.get(run.hop))) {
      run.make(decide(run));
    }
    return run.reward - path.get(run.hop).reward;
  }

  private void learn(List<Trial> trials, double rate) {
    int count = Math.max(trials.size(), 600_000);
    float[] slopes = new float[Move.HOLD.ordinal()];
    for (int done = 0; done < count; done++) {
      if (done % trials.size() == 0) {
        Collections.shuffle(trials, random);
      }
      Trial trial = trials.get(done % trials.size());
      float[] answers = pupil.answer(trial.inputs);
      for (int i = 0; i < slopes.length; i++) {
        double belief = 1 / (1 + Math.exp(-answers[i]));
        slopes[i] = (float) (Math.abs(trial.gains[i]) * (belief - (trial.gains[i] > 0 ? 1 : 0)));
      }
      pupil.blame(slopes);
      if ((done + 1) % BATCH == 0) {
        pupil.step(rate * Math.min(1, 2.05 - 2.0 * done / count));
      }
    }
    Perceptron network = new Perceptron(pupil.layers());
    scores = run -> network.apply(run.describe(inputs));
  }

  private void report(List<Rehearsal> rehearsals) {
    Map<String, List<Map<String, Double>>> byKind = new TreeMap<>();
    for (Rehearsal rehearsal : rehearsals) {
      if (!rehearsal.practice.notes().isEmpty()) {
        byKind
            .computeIfAbsent(rehearsal.practice.kind(), kind -> new ArrayList<>())
            .add(NoteFigures.ofLive(rehearsal.practice.notes(), rehearsal.play(this::decide)));
      }
    }
    List<String> shown =
        List.of("keys.live_on_key", "keys.live_key100", "keys.live_per_note", "wire.live100", "wire.delay_ms");
    System.out.println(shown);
    byKind.forEach(
        (kind, clips) -> {
          for (String name : shown) {
            double mean =
                clips.stream().filter(clip -> clip.containsKey(name)).mapToDouble(clip -> clip.get(name)).average().orElse(0);
            System.out.printf("%8.3f", mean);
          }
          System.out.println("  " + kind);
        });
  }
}
