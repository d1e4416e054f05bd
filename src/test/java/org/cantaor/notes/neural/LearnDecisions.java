package org.cantaor.notes.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Writes decisions.txt from the performances that src/train/practice.py has written. */
public final class LearnDecisions {
  private LearnDecisions() {}

  public static void main(String[] arguments) throws IOException {
    List<Practice> practice = Practice.in(Path.of(arguments[0]));
    if (practice.isEmpty()) {
      System.err.println(arguments[0] + " holds no recordings: run src/train/practice.py first");
      System.exit(1);
    }
    boolean boundsOnly = List.of(arguments).contains("--bounds");
    Draft draft = boundsOnly ? Draft.of(Decisions.shipped()) : new Draft();
    if (!boundsOnly) {
      ConstantSearch.run(draft, practice);
      SongLesson.run(draft, practice, new Random(1));
    }
    List<Practice> drills = Drills.all();
    Decisions soFar = draft.decisions();
    List<Rehearsal> rehearsals =
        Stream.of(practice, drills, drills)
            .flatMap(List::stream)
            .map(one -> new Rehearsal(one, soFar))
            .toList();
    if (!boundsOnly) {
      LiveLesson.run(draft, rehearsals);
    }
    ConstantSearch.ofLiveNotes(draft, rehearsals);
    Files.writeString(Path.of(arguments[1]), draft.text());
  }
}
