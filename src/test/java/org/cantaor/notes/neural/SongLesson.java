package org.cantaor.notes.neural;

import static java.util.stream.Collectors.averagingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.neural.NewestNote;

/** Teaches {@link SongsOpinion}'s network to favour the pitch on which each note did settle. */
final class SongLesson {
  private static final int YOUNG_FRAMES = 12;
  private static final double YOUNG_SHARE = 0.6;
  private static final double OLD_SHARE = 0.08;
  private static final double BELL_SEMITONES = 0.15;
  private static final int EPOCHS = 4;
  private static final int BATCH = 128;
  private static final double RATE = 5e-3;

  /** The candidates at one hop. {@code wanted} sums to 1. */
  private record Question(
      String kind, int age, float[][] inputs, double[] beliefs, double[] wanted) {}

  private SongLesson() {}

  static void run(Draft draft, List<Practice> practice, Random random) {
    Pupil pupil = new Pupil(random, SongsOpinion.INPUTS, 32, 1);
    draft.networks.put(Decisions.SONG, pupil.layers());
    Decisions decisions = draft.decisions();
    List<Question> questions = new ArrayList<>();
    practice.forEach(one -> ask(one, decisions, random, questions));
    Map<String, Double> without = rightPitches(pupil, questions);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(questions, random);
      for (int i = 0; i < questions.size(); i++) {
        learn(pupil, questions.get(i));
        if ((i + 1) % BATCH == 0) {
          pupil.step(RATE * (1 - (epoch + (double) i / questions.size()) / EPOCHS));
        }
      }
    }
    System.out.println("right pitches after 30 to 60 ms, without the song and with it:");
    rightPitches(pupil, questions)
        .forEach(
            (kind, with) -> System.out.printf("%8.3f%8.3f  %s%n", without.get(kind), with, kind));
    draft.networks.put(Decisions.SONG, pupil.layers());
  }

  private static void ask(
      Practice practice, Decisions decisions, Random random, List<Question> all) {
    Practice.Rig rig = practice.new Rig(decisions, NoteSettings.DEFAULT);
    NewestNote note = rig.tracker.note;
    SongsOpinion opinion = new SongsOpinion(note, rig.tracker.evidence, rig.output, decisions);
    int[] sung = practice.noteByHop();
    rig.play(
        hop -> {
          opinion.advance();
          if (sung[hop] < 0 || note.sounding() < 0.2) {
            return;
          }
          int age = hop - practice.hopAt(practice.notes().get(sung[hop]).onset());
          if (random.nextDouble() < (age < YOUNG_FRAMES ? YOUNG_SHARE : OLD_SHARE)) {
            ask(practice.kind(), note, opinion, age, practice.notes().get(sung[hop]).pitch(), all);
          }
        });
  }

  private static void ask(
      String kind,
      NewestNote note,
      SongsOpinion opinion,
      int age,
      double pitch,
      List<Question> all) {
    int[] candidates =
        IntStream.range(0, NewestNote.CANDIDATES)
            .filter(i -> note.candidateBelief(i) >= SongsOpinion.FAINTEST_BELIEF)
            .toArray();
    double[] bell =
        Arrays.stream(candidates)
            .mapToDouble(i -> (note.candidatePitch(i) - pitch) / BELL_SEMITONES)
            .map(widths -> Math.exp(-0.5 * widths * widths))
            .toArray();
    double sum = Arrays.stream(bell).sum();
    if (sum > 0.3) {
      all.add(
          new Question(
              kind,
              age,
              Arrays.stream(candidates)
                  .mapToObj(i -> opinion.describe(i).clone())
                  .toArray(float[][]::new),
              Arrays.stream(candidates).mapToDouble(note::candidateBelief).toArray(),
              Arrays.stream(bell).map(share -> share / sum).toArray()));
    }
  }

  private static void learn(Pupil pupil, Question question) {
    double[] beliefs = beliefs(pupil, question);
    for (int i = 0; i < beliefs.length; i++) {
      pupil.answer(question.inputs[i]);
      pupil.blame((float) (beliefs[i] - question.wanted[i]));
    }
  }

  private static double[] beliefs(Pupil pupil, Question question) {
    double[] beliefs = new double[question.beliefs.length];
    Arrays.setAll(
        beliefs, i -> question.beliefs[i] * Math.exp(pupil.answer(question.inputs[i])[0]));
    double sum = Arrays.stream(beliefs).sum();
    Arrays.setAll(beliefs, i -> beliefs[i] / sum);
    return beliefs;
  }

  /** By kind: how often the likeliest candidate is the true one or its neighbour. */
  private static Map<String, Double> rightPitches(Pupil pupil, List<Question> questions) {
    return questions.stream()
        .filter(one -> one.age >= 3 && one.age <= 6)
        .collect(
            groupingBy(
                Question::kind, TreeMap::new, averagingInt(one -> isRight(pupil, one) ? 1 : 0)));
  }

  private static boolean isRight(Pupil pupil, Question question) {
    return Math.abs(indexOfMax(beliefs(pupil, question)) - indexOfMax(question.wanted)) <= 1;
  }

  private static int indexOfMax(double[] values) {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> values[b] > values[a] ? b : a)
        .orElseThrow();
  }
}
