package org.cantaor.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cantaor.evaluate.Category;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String HEADER = "onset,offset,pitch\n";
  private static final String CORRECT = "r === 63 && g === 191 && b === 143";
  private static final String SPURIOUS = "r === 255 && g === 69 && b === 69";

  @TempDir Path folder;

  @Test
  void oneFileDrawsCountsAndFiltersTheCategoriesAndKeepsNamesAsText() throws Exception {
    String name = "<!--<script><img src=x onerror=alert(1)>";
    Path references = Files.createDirectory(folder.resolve("references"));
    Path estimates = Files.createDirectory(folder.resolve("estimates"));
    Files.writeString(references.resolve(name + ".ref-notes.csv"), HEADER + "1,2,60\n5,6,64\n");
    Files.writeString(estimates.resolve(name + ".notes.csv"), HEADER + "1,2,60\n3,4,62\n");
    Files.writeString(references.resolve("second.ref-notes.csv"), HEADER + "1,2,60\n");
    Files.writeString(estimates.resolve("second.notes.csv"), HEADER + "1,2,60\n");
    Files.writeString(references.resolve("alone.ref-notes.csv"), HEADER + "1,2,60\n");
    Path report = folder.resolve("report.html");
    Cantaor.run("evaluate", references, estimates, "--report", report);
    try (Tab tab = new Tab(report.toUri().toString())) {
      assertThat(tab.page.locator("#clip option").allTextContents())
          .containsExactly(name, "second");
      assertThat(tab.page.locator("img, script[src], link[rel=stylesheet]").count()).isZero();
      assertThat(tab.page.textContent("#problem")).contains("alone.ref-notes.csv");
      assertThat(tab.page.textContent("#headline")).contains("0.750");
      assertThat(tab.page.locator("tr:has([name=COnPOff]) td").allTextContents())
          .containsExactly("1", "1", "2", "2");
      assertThat(tab.page.locator("tr:has([name=ND]) td").allTextContents())
          .containsExactly("1", "0", "1", "0");
      assertThat(tab.pixels("#roll", CORRECT)).isGreaterThan(1000);
      tab.page.click("#show-errors");
      assertThat(tab.pixels("#roll", CORRECT)).isZero();
      assertThat(tab.pixels("#roll", SPURIOUS)).isGreaterThan(500);
      tab.page.uncheck("[name=PU]");
      assertThat(tab.pixels("#roll", SPURIOUS)).isZero();
    }
  }

  @Test
  void itSpeaksSpanishAndWorksByKeyboard() throws Exception {
    Path reference = Files.writeString(folder.resolve("a.csv"), HEADER + "1,2,60\n100,104,64\n");
    Path estimate = Files.writeString(folder.resolve("b.csv"), HEADER + "1,2,60\n95,99,62\n");
    Path report = folder.resolve("report.html");
    Cantaor.run("evaluate", reference, estimate, "--report", report);
    try (Tab tab = new Tab(report.toUri().toString(), 1280, 720, Accessibility::preferSpanish)) {
      assertThat(tab.page.title()).isEqualTo("Evaluación de cantaor");
      assertThat(tab.page.textContent("#headline")).contains("medida F media de inicio");
      assertThat(tab.page.textContent("#categories"))
          .contains("espuria")
          .doesNotContain(Arrays.stream(Category.values()).skip(1).map(Category::title).toList());
      assertThat(tab.pixels("#roll", SPURIOUS)).isZero();
      tab.page.press("#roll", "End");
      assertThat(tab.pixels("#roll", SPURIOUS)).isGreaterThan(100);
      Accessibility.assertNoSeriousFinding(tab.page);
    }
  }
}
