package org.cantaor.live;

import org.cantaor.audio.LiveInput;
import org.cantaor.engine.Engine;
import org.cantaor.notes.NoteSettings;

/** The open parts of a running performance. */
record Pipeline(LiveInput input, Engine engine, Outputs outputs) implements LiveControls {
  @Override
  public Routing routing() {
    return new Routing(input.name(), input.format(), outputs.portNames(), outputs.portProblem());
  }

  @Override
  public boolean stalled() {
    return input.stalled();
  }

  @Override
  public NoteSettings settings() {
    return engine.settings();
  }

  @Override
  public void change(NoteSettings changed) {
    engine.change(changed);
  }

  @Override
  public boolean muted() {
    return outputs.muted();
  }

  @Override
  public void mute(boolean muted) {
    outputs.mute(muted);
  }

  @Override
  public void panic() {
    outputs.panic();
  }

  @Override
  public double delayMillis() {
    return input.blockMillis() + engine.delayMillis();
  }

  @Override
  public long dropouts() {
    return input.dropouts() + engine.dropouts();
  }
}
