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
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.music.PerformanceListener;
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

        show.feed().voice(5.1, false, 0, -80, 0, 0);
        show.feed().voice(5.11, false, 0, -80, 0, 0);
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

  @Test
  void everyLookLivesThroughAFalsetaAndARasgueadoCannotFlashIt() throws Exception {
    try (Show show = new Show()) {
      PerformanceListener feed = show.feed();
      feed.chord(0, "A:maj");
      for (int frame = 0; frame < 1000; frame++) {
        feed.voice(frame / 100.0, false, 0, -15, 0.5, 0);
        if (frame % 6 == 0) {
          feed.stroke(frame / 100.0, 1);
        }
      }
      try (Tab tab = open(show, "background=transparent", ReducedMotion.NO_PREFERENCE, 9.9)) {
        for (String next : new String[] {"aurora", "rosette", "ember"}) {
          tab.page.keyboard().press("l");
          int[] pixels = screen(tab).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
          double light =
              Arrays.stream(pixels)
                  .mapToDouble(argb -> (argb >>> 24) / 255.0 * luminance(argb))
                  .sum();
          assertThat(light / pixels.length).as(next).isBetween(0.01, 0.1);
        }
      }
    }
  }

  @Test
  void wideVibratoScoopsAndInstantsOfGuitarMakeNoSpikes() throws Exception {
    try (Show show = new Show()) {
      PerformanceListener feed = show.feed();
      feed.noteOn(0.05, 64, 64, 90);
      for (int frame = 0; frame < 500; frame++) {
        double sung = 64 + 1.5 * Math.sin(2 * Math.PI * 5.5 * frame / 100);
        boolean stray = frame < 6 || frame % 100 >= 94;
        boolean voiced = frame < 400 ? frame % 100 / 5 != 10 : frame / 4 == 115;
        feed.voice(frame / 100.0, voiced, stray ? 52 : sung, -15, 0.5, 0);
      }
      try (Tab tab = open(show, "", ReducedMotion.NO_PREFERENCE, 4.9)) {
        tab.await("line.newest === 499");
        List<Integer> cents =
            tab.wholeNumbers("Array.from({ length: 500 }, (_, at) => 100 * line.pitch(at))");
        assertThat(cents.subList(20, 380)).allMatch(pitch -> Math.abs(pitch - 6400) < 50);
        assertThat(cents.subList(0, 20)).allMatch(pitch -> pitch == 0 || pitch > 6300);
        assertThat(cents.subList(410, 500)).as("a blip").containsOnly(0);
      }
    }
  }

  @Test
  void theRosetteFillsAWideScreenAndIsRememberedInSpanishToo() throws Exception {
    try (Show show = new Show()) {
      show.tell(0, 4, 64, 64, -10);
      String link = show.stage.link() + "audience?background=transparent";
      try (Tab tab = new Tab(link, WIDTH, HEIGHT, Accessibility::preferSpanish)) {
        tab.page.keyboard().press("l");
        tab.page.keyboard().press("l");
        tab.page.navigate(link);
        tab.expose("/stage/audience.js").await("feed.performance.now > 3.9");
        BufferedImage screen = screen(tab);
        assertThat(litRows(screen, WIDTH / 7)).isNotEmpty();
        assertThat(litRows(screen, WIDTH - WIDTH / 7)).isNotEmpty();
        assertThat(screen.getRGB(WIDTH / 2, HEIGHT / 2) >>> 24).as("the hole").isLessThan(20);
        Accessibility.assertNoSeriousFinding(tab.page);
        Accessibility.assertAllInSpanish(tab.page);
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
