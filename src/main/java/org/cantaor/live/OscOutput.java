package org.cantaor.live;

import org.cantaor.notation.RunningTonality;
import org.cantaor.osc.OscSender;
import org.cantaor.ring.Event;
import org.cantaor.ring.EventListener;

/** Gives an OSC sender the performance, and the key that its final notes suggest. */
final class OscOutput extends EventListener {
  private final OscSender sender;
  private final RunningTonality tonality = new RunningTonality();

  OscOutput(OscSender sender) {
    this.sender = sender;
  }

  @Override
  public boolean hearsGuitar() {
    return true;
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double cents) {
    sender.settledNote(onset, offset, key, pitch, velocity, cents);
    tonality.add(onset, offset, key);
    tonality.current().ifPresent(sender::key);
  }

  @Override
  public void nextSong(double seconds) {
    tonality.reset();
    sender.nextSong(seconds);
  }

  @Override
  protected void hear(Event heard) {
    heard.tell(sender);
  }
}
