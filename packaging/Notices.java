import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes the notices of the jars that are shipped, and fails on one that libraries.txt lacks.
 *
 * <p>java packaging/Notices.java OUTPUT JAR_OR_CLASS_PATH...
 */
final class Notices {
  private static final Path TEXTS = Path.of("packaging", "licences");
  private static final Path IN_OUR_JAR = Path.of("src/main/resources/META-INF/licenses");
  private static final String HEAD =
      """
      cantaor is free software under the GNU General Public License, version 3: see LICENSE.
      It comes with the works below, unchanged. Each jar's source is also on Maven Central, as its
      sources jar. A package's Java is OpenJDK (GPL-2.0 with the Classpath exception), whose notices
      are in its runtime's folder "legal", and whose source is at https://github.com/openjdk.
      docs/model.md credits the data that the network learnt from.
      """;

  private Notices() {}

  public static void main(String[] arguments) throws IOException {
    Map<String, String[]> libraries = new HashMap<>();
    for (String line : Files.readAllLines(TEXTS.resolve("libraries.txt"))) {
      String[] cells = line.split(" *\\| *");
      libraries.put(cells[0], cells);
    }
    StringBuilder notices = new StringBuilder(HEAD);
    Set<Path> texts = new TreeSet<>(Set.of(TEXTS.resolve("OFL-1.1.txt")));
    for (String jar : jars(List.of(arguments).subList(1, arguments.length))) {
      String[] library = libraries.get(jar.replaceFirst("-\\d.*", ""));
      if (library == null) {
        System.err.println(jar + " has no line in " + TEXTS.resolve("libraries.txt"));
        System.exit(1);
      }
      notices.append("\n%s\n  %s.\n  Source: %s\n".formatted(jar, library[1], library[3]));
      Stream.of(library[2].split(" "))
          .filter(name -> !name.isEmpty())
          .forEach(name -> texts.add(TEXTS.resolve(name + ".txt")));
    }
    notices.append("\ncantaor.jar holds Verovio and Lucide's icons, whose notices come last.\n");
    try (Stream<Path> own = Files.list(IN_OUR_JAR)) {
      own.forEach(texts::add);
    }
    for (Path text : texts) {
      notices.append("\n\n======== %s ========\n\n".formatted(text.getFileName()));
      notices.append(Files.readString(text));
    }
    Files.writeString(Path.of(arguments[0]), notices);
  }

  private static List<String> jars(List<String> classPaths) {
    return classPaths.stream()
        .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
        .map(path -> new File(path).getName())
        .filter(name -> name.endsWith(".jar") && !name.equals("cantaor.jar"))
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }
}
