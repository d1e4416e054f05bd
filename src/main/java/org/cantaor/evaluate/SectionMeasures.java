package org.cantaor.evaluate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cantaor.music.Note;
import org.cantaor.text.Label;

/** Notes where nobody sings, and singing that no note covers. Pools the clips added. */
final class SectionMeasures {
  private static final String VOICE = "voice";
  private static final Set<String> NO_SINGING = Set.of("guitar", "speech");

  private static final int PROBES_PER_SECTION = 200;

  private final String prefix;
  private double unsungSeconds;
  private double falseNotes;
  private double voiceSeconds;
  private double heardSeconds;

  /** {@code stream} tells the live notes' figures from the final notes'. */
  SectionMeasures(String stream) {
    prefix = stream;
  }

  static boolean isSection(String text) {
    return text.equalsIgnoreCase(VOICE) || NO_SINGING.contains(text.toLowerCase(Locale.ROOT));
  }

  void judge(List<Label> sections, List<Note> notes, Map<String, Double> figures) {
    SectionMeasures clip = new SectionMeasures(prefix);
    clip.count(sections, notes);
    clip.addPooledTo(figures);
    count(sections, notes);
  }

  void addPooledTo(Map<String, Double> figures) {
    if (unsungSeconds > 0) {
      figures.put("sections." + prefix + "false_per_min", 60 * falseNotes / unsungSeconds);
    }
    if (voiceSeconds > 0) {
      figures.put("sections." + prefix + "heard", heardSeconds / voiceSeconds);
    }
  }

  private void count(List<Label> sections, List<Note> notes) {
    NoteLine line = new NoteLine(notes);
    double[] onsets = notes.stream().mapToDouble(Note::onset).toArray();
    for (Label section : sections) {
      double seconds = section.end() - section.start();
      if (!section.text().equalsIgnoreCase(VOICE)) {
        unsungSeconds += seconds;
        falseNotes +=
            PossiblePairs.firstAfter(onsets, Math.nextDown(section.end()))
                - PossiblePairs.firstAfter(onsets, Math.nextDown(section.start()));
        continue;
      }
      voiceSeconds += seconds;
      for (int probe = 0; probe < PROBES_PER_SECTION; probe++) {
        if (line.at(section.start() + probe * seconds / (PROBES_PER_SECTION - 1)) != null) {
          heardSeconds += seconds / PROBES_PER_SECTION;
        }
      }
    }
  }
}
