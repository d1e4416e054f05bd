package org.cantaor.notation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.VoiceFrame;

/** A MIDI file as a DAW reads it. */
public final class Imported {
  public final List<Long> ticks = new ArrayList<>();
  public final List<Double> onsets = new ArrayList<>();
  public final List<Double> offsets = new ArrayList<>();
  public final List<Integer> keys = new ArrayList<>();
  public final List<Integer> tempos = new ArrayList<>();
  public final List<Long> tempoTicks = new ArrayList<>();
  public final Map<Long, String> markers = new TreeMap<>();
  public final List<String> keySignatures = new ArrayList<>();
  public final NavigableMap<Long, Long> barTicks = new TreeMap<>();
  public final NavigableMap<Long, Integer> bends = new TreeMap<>();

  Imported(Score score) throws Exception {
    this(score, List.of(), MidiSettings.DEFAULT);
  }

  Imported(Score score, List<VoiceFrame> curve, MidiSettings midi) throws Exception {
    this(written(score, curve, midi));
  }

  public Imported(byte[] file) throws Exception {
    Track track = MidiSystem.getSequence(new ByteArrayInputStream(file)).getTracks()[0];
    double seconds = 0;
    for (int at = 1; at < track.size(); at++) {
      long tick = track.get(at).getTick();
      int micros = tempos.isEmpty() ? 500_000 : tempos.get(tempos.size() - 1);
      seconds += (tick - track.get(at - 1).getTick()) * 1e-6 * micros / 960;
      if (track.get(at).getMessage() instanceof MetaMessage meta) {
        read(meta, tick);
      } else if (track.get(at).getMessage() instanceof ShortMessage message) {
        read(message, tick, seconds);
      }
    }
  }

  private static byte[] written(Score score, List<VoiceFrame> curve, MidiSettings midi)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ScoreMidi.write(score, curve, midi.withScore(score.settings()), out);
    return out.toByteArray();
  }

  private void read(MetaMessage meta, long tick) {
    byte[] data = meta.getData();
    switch (meta.getType()) {
      case 0x06 -> markers.put(tick, new String(data, StandardCharsets.US_ASCII));
      case 0x51 -> {
        tempos.add(new BigInteger(1, data).intValue());
        tempoTicks.add(tick);
      }
      case 0x58 -> barTicks.put(tick, 3840L * data[0] >> data[1]);
      case 0x59 -> keySignatures.add(data[0] + (data[1] == 1 ? " minor" : " major"));
      default -> {}
    }
  }

  private void read(ShortMessage message, long tick, double seconds) {
    if (message.getCommand() == ShortMessage.NOTE_ON && message.getData2() > 0) {
      ticks.add(tick);
      onsets.add(seconds);
      keys.add(message.getData1());
    } else if (message.getCommand() <= ShortMessage.NOTE_ON) {
      offsets.add(seconds);
    } else if (message.getCommand() == ShortMessage.PITCH_BEND) {
      bends.put(tick, (message.getData2() << 7 | message.getData1()) - 8192);
    }
  }

  public long inBar(long tick) {
    Map.Entry<Long, Long> signature = barTicks.floorEntry(tick);
    return (tick - signature.getKey()) % signature.getValue();
  }
}
