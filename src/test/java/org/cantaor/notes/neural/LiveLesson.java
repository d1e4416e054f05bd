package org.cantaor.notes.neural;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cantaor.notes.neural.LiveNote.Move;
import org.cantaor.notes.neural.Rehearsal.Run;
import org.cantaor.voice.neural.Perceptron;

/**
 * Teaches {@link LiveTrigger}'s network by policy iteration. At hops where there is a choice, each
 * move is tried and played on as the network would play. It then learns which moves beat holding,
 * the more keenly the more was at stake.
 */
final class LiveLesson {
  private static final int ROUNDS = 15;
  private static final int REMEMBERED_ROUNDS = 6;
  private static final int HORIZON_FRAMES = 150;
  private static final int[] LOOKAHEADS_MILLIS = {
    100, 100, 100, 100, 100, 100, 100, 100, 20, 50, 150, 400
  };
  private static final int BATCH = 512;
  private static final double RATE = 4e-3;

  /** Hops are tried more often the nearer the network is to a move. */
  private static final double NEAR_SHARE = 0.9;

  private static final double OTHER_SHARE = 0.08;

  /** What each move gained over holding. */
  private record Trial(float[] inputs, float[] gains) {}

  private final Decisions decisions;
  private final Random random;
  private final Pupil pupil;
  private final float[] inputs = new float[LiveNote.INPUTS];
  private Function<Run, float[]> scores = LiveLesson::byRuleOfThumb;

  private LiveLesson(Decisions decisions, Random random) {
    this.decisions = decisions;
    this.random = random;
    pupil = new Pupil(random, LiveNote.INPUTS, 48, 32, Move.HOLD.ordinal());
  }

  /** The mean of two networks decides better than either. */
  static void run(Draft draft, List<Rehearsal> rehearsals) {
    Decisions decisions = draft.decisions();

    List<Pupil> pupils =
        Stream.of(1, 2)
            .parallel()
            .map(seed -> new LiveLesson(decisions, new Random(seed)).teach(rehearsals))
            .toList();
    draft.networks.put(Decisions.LIVE, pupils.get(0).meanWith(pupils.get(1)));
  }

  private Pupil teach(List<Rehearsal> rehearsals) {
    Deque<List<Trial>> rounds = new ArrayDeque<>();
    for (int round = 1; round <= ROUNDS; round++) {
      List<Trial> trials = new ArrayList<>();
      double reward = rehearsals.stream().mapToDouble(one -> tryMoves(one, trials)).sum();
      System.out.printf("round %d: reward %.0f, %d trials%n", round, reward, trials.size());
      rounds.addLast(trials);
      if (rounds.size() > Math.min(REMEMBERED_ROUNDS, 1 + round / 2)) {
        rounds.removeFirst();
      }
      learn(
          rounds.stream().flatMap(List::stream).collect(Collectors.toList()),
          RATE * Math.max(0.1, 1 - (double) round / ROUNDS),
          round > ROUNDS / 3);
    }
    return pupil;
  }

  /** For the first round, which has no network yet. */
  private static float[] byRuleOfThumb(Run run) {
    Forecast forecast = run.forecast();
    float fits = forecast.of(forecast.likeliestKey)[Forecast.FITS];
    float young = 0;
    for (int age = 0; age < Math.min(run.note.framesSinceSent - 6, Forecast.AGES - 1); age++) {
      young += forecast.ages[age];
    }
    float sounding = (float) forecast.sounding;
    float wrong = run.note.sounding ? fits - forecast.of(run.note.key)[Forecast.FITS] : fits;
    float send = Math.max(young * fits - 0.7f, sounding * wrong - 0.9f);
    return new float[] {8 * send, 8 * (0.15f - sounding)};
  }

  private double tryMoves(Rehearsal rehearsal, List<Trial> trials) {
    Run run =
        rehearsal.new Run(decisions, LOOKAHEADS_MILLIS[random.nextInt(LOOKAHEADS_MILLIS.length)]);
    List<Run> path = new ArrayList<>();
    List<Move> moves = new ArrayList<>();
    List<Integer> tried = new ArrayList<>();
    while (run.goesOn()) {
      Forecast forecast = run.forecast();
      Move move = run.note.onlyMove(forecast);
      if (run.note.hasChoice(forecast)) {
        float[] now = scores.apply(run);
        double top =
            Math.max(
                run.note.maySend(forecast) ? now[0] : Double.NEGATIVE_INFINITY,
                run.note.mayRelease(forecast) ? now[1] : Double.NEGATIVE_INFINITY);
        if (random.nextDouble() < OTHER_SHARE + NEAR_SHARE / (1 + Math.exp(-top - 2.5))) {
          tried.add(run.hop);
        }
        move = run.note.choose(forecast, now, 0);
      }
      path.add(run.copy());
      moves.add(move);
      run.make(moves.get(run.hop));
    }
    path.add(run);
    for (int hop : tried) {
      float[] gains = new float[Move.HOLD.ordinal()];
      double held = moves.get(hop) == Move.HOLD ? 0 : gainOf(Move.HOLD, path, hop);
      for (int i = 0; i < gains.length; i++) {
        Move move = Move.values()[i];
        Run before = path.get(hop);
        if (move == Move.SEND
            ? before.note.maySend(before.forecast())
            : before.note.mayRelease(before.forecast())) {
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
      run.make(run.decide(scores));
    }
    return run.reward - path.get(run.hop).reward;
  }

  /** The log loss finds the rough rule. To polish it, the expected gain itself is climbed. */
  private void learn(List<Trial> trials, double rate, boolean polishes) {
    int count = Math.max(trials.size(), 1_200_000);
    float[] slopes = new float[Move.HOLD.ordinal()];
    for (int done = 0; done < count; done++) {
      if (done % trials.size() == 0) {
        Collections.shuffle(trials, random);
      }
      Trial trial = trials.get(done % trials.size());
      float[] answers = pupil.answer(trial.inputs);
      for (int i = 0; i < slopes.length; i++) {
        double belief = 1 / (1 + Math.exp(-answers[i]));
        double gain = trial.gains[i];
        double ofLogLoss = Math.abs(gain) * (belief - (gain > 0 ? 1 : 0));
        slopes[i] =
            (float) (polishes ? 0.15 * ofLogLoss - 2 * gain * belief * (1 - belief) : ofLogLoss);
      }
      pupil.blame(slopes);
      if ((done + 1) % BATCH == 0) {
        pupil.step(rate * Math.min(1, 2.05 - 2.0 * done / count));
      }
    }
    Perceptron network = new Perceptron(pupil.layers());
    scores = run -> network.apply(run.describe(inputs));
  }
}
