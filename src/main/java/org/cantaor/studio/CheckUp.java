package org.cantaor.studio;

import static org.cantaor.studio.Posts.question;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cantaor.doctor.Doctor;
import org.cantaor.doctor.Finding;
import org.cantaor.live.PortStatus;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** What {@code cantaor doctor} finds, for the page and in its language. */
record CheckUp(LiveSession session, Preferences preferences) {
  private static final Duration LISTENING = Duration.ofSeconds(3);

  private record Asked(@Nullable String language) {
    Line word(Finding finding) {
      String known = "es".equals(language) ? "es" : "en";
      return new Line(finding.level().name(), finding.text(known), finding.fix(known).orElse(""));
    }
  }

  private record Line(String status, String text, String fix) {}

  Map<String, WebServer.Route> routes() {
    return Map.of(
        "POST /api/doctor",
        question(Asked.class, this::examine),
        "POST /api/port-fix",
        question(Asked.class, this::portFix));
  }

  private Line portFix(Asked asked) {
    return asked.word(Doctor.noVirtualPort(session.performance.port().problem()));
  }

  /** One at a time, since each takes the input for itself. */
  private synchronized List<Line> examine(Asked asked) throws IOException {
    List<Line> lines = new ArrayList<>();
    boolean paused = pause();
    try {
      Doctor.examine(
          preferences.live().input(),
          paused ? LISTENING : Duration.ZERO,
          finding -> lines.add(asked.word(ofOurPort(finding))));
    } finally {
      if (paused) {
        session.performance.pause(false).join();
      }
    }
    return lines;
  }

  /** Frees the input, unless a take needs it. */
  private boolean pause() {
    try {
      session.performance.pause(true).join();
      return true;
    } catch (IllegalArgumentException duringATake) {
      return false;
    }
  }

  /** The doctor's port is a second one, whose name is numbered and of no use to the user. */
  private Finding ofOurPort(Finding finding) {
    PortStatus ours = session.performance.port();
    boolean virtual = preferences.live().outputs().port() == null;
    return finding.key().equals("port.ready") && virtual && ours.state() == PortStatus.State.OPEN
        ? new Finding(finding.key(), finding.level(), Map.of("name", ours.name()))
        : finding;
  }
}
