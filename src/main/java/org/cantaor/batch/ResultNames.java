package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names results so that none replaces an input or another result, on any file system. */
final class ResultNames {
  private final List<String> suffixes;
  private final Set<String> taken = new HashSet<>();

  ResultNames(List<String> suffixes, Collection<Path> inputs) {
    this.suffixes = suffixes;
    inputs.forEach(input -> taken.add(identity(input)));
  }

  /** The input's name without its extension. */
  static String stem(Path input) {
    String name = String.valueOf(input.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** The stem, or if that is taken in the folder, the stem with -2, -3 and so on. */
  String claim(Path folder, String stem) {
    for (int count = 1; ; count++) {
      String name = count == 1 ? stem : stem + "-" + count;
      List<String> results =
          suffixes.stream().map(suffix -> identity(folder.resolve(name + suffix))).toList();
      if (results.stream().noneMatch(taken::contains)) {
        taken.addAll(results);
        return name;
      }
    }
  }

  /** macOS and Windows take names that differ in case, or in how accents are coded, as one. */
  private static String identity(Path file) {
    return Normalizer.normalize(real(file).toString(), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }

  /** Follows links as far as the path exists. */
  static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }
  }
}
