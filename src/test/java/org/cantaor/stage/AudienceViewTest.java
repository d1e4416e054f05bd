package org.cantaor.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;

class AudienceViewTest {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 340;

  @Test
  void theRibbonRisesWithPitchAndWidensWithLoudnessOverNothing() throws Exception {
    try (Show show = new Show()) {
      show.tell(0, 2, 64, 64, -10);
      show.tell(2.5, 4.5, 57, 57, -30);
      try (Tab tab = open(show, "background=transparent", ReducedMotion.REDUCE, 4.4)) {
        BufferedImage screen = screen(tab);
        int[] highAndLoud = litRows(screen, 130);
        int[] lowAndSoft = litRows(screen, 380);
        assertThat(lowAndSoft).isNotEmpty();
        assertThat(highAndLoud.length).isGreaterThan(2 * lowAndSoft.length);
        assertThat(middle(highAndLoud)).isLessThan(middle(lowAndSoft) - 40);
        assertThat(screen.getRGB(WIDTH - 1, 0) >>> 24).as("opacity of a corner").isZero();
        assertThat(tab.page.locator("button, a, select, input").count()).isZero();

        show.stage.listener().voice(5.1, false, 0, -80, 0, 0);
        show.stage.listener().voice(5.11, false, 0, -80, 0, 0);
        tab.await("feed.performance.now > 5");
        assertThat(rightmost(screen(tab)))
            .as("with reduced motion nothing travels")
            .isCloseTo(rightmost(screen), within(6));
      }
    }
  }

  @Test
  void everyLookIsItsOwnAndEvenLoudFastSingingCannotFlashTheScreen() throws Exception {
    try (Show show = new Show()) {
      for (int note = 0; note < 120; note++) {
        int key = 57 + note * 5 % 12;
        show.tell(note / 12.0, (note + 1) / 12.0, key, key, -3);
      }
      try (Tab tab = open(show, "", ReducedMotion.NO_PREFERENCE, 9.9)) {
        Set<Integer> pictures = new HashSet<>();
        for (String next : new String[] {"aurora", "rosette", "ember"}) {
          tab.page.keyboard().press("l");
          int[] pixels = screen(tab).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
          assertThat(tab.page.url()).contains("look=" + next);
          // A flash is a change of a tenth of full luminance (WCAG 2.3.1).
          assertThat(
                  Arrays.stream(pixels)
                      .mapToDouble(AudienceViewTest::luminance)
                      .average()
                      .orElseThrow())
              .as(next)
              .isBetween(0.004, 0.1);
          pictures.add(pixels[WIDTH * HEIGHT - WIDTH / 2]);
        }
        assertThat(pictures).hasSize(3);
      }
    }
  }

  private static Tab open(Show show, String query, ReducedMotion motion, double seconds)
      throws Exception {
    Tab tab =
        new Tab(
            show.stage.link() + "audience?" + query,
            WIDTH,
            HEIGHT,
            page -> page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(motion)));
    tab.expose("/stage/audience.js").await("feed.performance.now > " + seconds);
    return tab;
  }

  private static BufferedImage screen(Tab tab) throws IOException {
    tab.awaitFrame();
    byte[] png = tab.page.screenshot(new Page.ScreenshotOptions().setOmitBackground(true));
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  private static int[] litRows(BufferedImage screen, int x) {
    return IntStream.range(0, HEIGHT).filter(y -> screen.getRGB(x, y) >>> 24 > 70).toArray();
  }

  private static int middle(int[] rows) {
    return rows[rows.length / 2];
  }

  private static int rightmost(BufferedImage screen) {
    return IntStream.range(0, WIDTH).filter(x -> litRows(screen, x).length > 0).max().orElseThrow();
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    return Math.pow((channel & 0xFF) / 255.0, 2.2);
  }
}
