package org.cantaor.studio;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cantaor.live.LiveControls;
import org.cantaor.live.Outlet;
import org.cantaor.live.Routing;
import org.cantaor.music.NoteNames;
import org.cantaor.music.Scale;
import org.cantaor.notes.NoteSettings;
import org.cantaor.stage.StageRoutes;

/**
 * The controls that the stage pages get. What they change is changed in the studio's settings.
 *
 * @param changes takes settings by the flags' names
 */
record StageControls(
    LiveControls running, Outlet outlet, StageRoutes stage, Consumer<Map<String, String>> changes)
    implements LiveControls {
  @Override
  public Routing routing() {
    return outlet.routing(running.routing());
  }

  @Override
  public boolean stalled() {
    return running.stalled();
  }

  @Override
  public NoteSettings settings() {
    return running.settings();
  }

  @Override
  public void change(NoteSettings changed) {
    NoteSettings before = settings();
    Map<String, String> texts = new HashMap<>();
    if (changed.sensitivity() != before.sensitivity()) {
      texts.put("sensitivity", Double.toString(changed.sensitivity()));
    }
    if (changed.lookaheadMillis() != before.lookaheadMillis()) {
      texts.put("lookahead", Integer.toString(changed.lookaheadMillis()));
    }
    String name = stage.nameOf(changed.scale());
    if (!name.isEmpty()) {
      texts.put("scale", name);
    } else if (!changed.scale().equals(before.scale())) {
      texts.put("scale", text(changed.scale()));
    }
    if (!texts.isEmpty()) {
      changes.accept(texts);
    }
  }

  @Override
  public boolean muted() {
    return outlet.muted();
  }

  @Override
  public void mute(boolean muted) {
    outlet.mute(muted);
  }

  @Override
  public void panic() {
    outlet.panic();
  }

  @Override
  public double delayMillis() {
    return running.delayMillis();
  }

  @Override
  public long dropouts() {
    return running.dropouts();
  }

  private static String text(Scale scale) {
    return scale.equals(Scale.CHROMATIC)
        ? ""
        : IntStream.range(0, 12)
            .filter(scale::contains)
            .mapToObj(NoteNames::ofPitchClass)
            .collect(Collectors.joining(" "));
  }
}
