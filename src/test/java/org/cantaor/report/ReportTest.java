package org.cantaor.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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
}
