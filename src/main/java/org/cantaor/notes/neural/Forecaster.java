package org.cantaor.notes.neural;

import static org.cantaor.notes.neural.Scales.soft;

import org.cantaor.notes.NoteOutput;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NewestNote;
import org.cantaor.voice.neural.NoteEvidence;

/** Makes each hop's {@link Forecast} from the network, the song so far and the keys' grid. */
final class Forecaster {
  /** A key this near to the sung pitch does not sound wrong, though another is nearer. */
  private static final double TOLERANCE_SEMITONES = 0.7;

  private static final double SYNTH_TOLERANCE_SEMITONES = 0.75;
  private static final double CANDIDATE_SEMITONES = 1.0 / 3;
  private static final int MOVE_FRAMES = 3;
  private static final double STILL_SEMITONES = 0.08;

  private static final int STYLE_FRAMES = 250;

  private final NewestNote note;
  private final PitchTrack track;
  private final KeyGrid grid;
  private final NoteOutput output;
  private final SongsOpinion opinion;
  private double move;
  private int movingFrames;
  private double travelled;
  private double lately;
  private double ofLate;

  // Of the likeliest key.
  private int lastKey;
  private int steadyFrames;
  private double lastFits;
  private double fitsGained;

  // The style of the last seconds of singing: how much the voice moves, and how many notes begin.
  private double restlessness;
  private double youngShare;

  Forecaster(
      NewestNote note,
      NoteEvidence evidence,
      PitchTrack track,
      KeyGrid grid,
      NoteOutput output,
      Decisions decisions) {
    this.note = note;
    this.track = track;
    this.grid = grid;
    this.output = output;
    opinion = new SongsOpinion(note, evidence, output, decisions);
  }

  SongsOpinion opinion() {
    return opinion;
  }

  /** Once a hop. */
  void advance(Forecast forecast) {
    opinion.advance();
    for (int i = 0; i < Forecast.AGES; i++) {
      forecast.ages[i] = (float) note.aged(NewestNote.EARLIEST_AGE + i);
    }
    followVoice();
    forecast.movingFrames = movingFrames;
    forecast.accompanied = output.hasHeardGuitar();
    forecast.sounding = note.sounding();
    forecast.lately = lately;
    describeKeys(forecast);
    float fits = forecast.of(forecast.likeliestKey)[Forecast.FITS];
    steadyFrames = forecast.likeliestKey == lastKey ? Math.min(STYLE_FRAMES, steadyFrames + 1) : 0;
    forecast.steady = steadyFrames > 0;
    fitsGained = forecast.steady ? fits - lastFits : 0;
    lastKey = forecast.likeliestKey;
    lastFits = fits;
    describeVoice(forecast.voice, grid.pitchOf(forecast.likeliestKey));
  }

  /** The pitch to expect, if the key is right. */
  double pitchOn(int key) {
    double centre = grid.pitchOf(key);
    double total = Double.MIN_NORMAL;
    double moment = 0;
    for (int i = 0; i < NewestNote.CANDIDATES; i++) {
      double share = share(i, centre, TOLERANCE_SEMITONES);
      total += share;
      moment += share * (note.candidatePitch(i) - centre);
    }
    return centre + moment / total;
  }

  private void followVoice() {
    long newest = track.end() - 1;
    double before = move;
    move = moveAt(newest);
    movingFrames =
        track.voiced(newest) && move * before > 0 && Math.abs(move) > STILL_SEMITONES
            ? movingFrames + 1
            : 0;
    travelled = movingFrames > 0 ? travelled + Math.abs(move) / MOVE_FRAMES : 0;
    lately += (note.sounding() + 1e-9 - lately) / 3;
    ofLate += (note.sounding() + 1e-9 - ofLate) / 12;
    if (track.voiced(newest)) {
      restlessness += (soft(Math.abs(move), 0.3) + 1e-9 - restlessness) / STYLE_FRAMES;
      youngShare += (1.001 - note.aged(NewestNote.OLDEST_AGE) - youngShare) / STYLE_FRAMES;
    }
  }

  private double moveAt(long frame) {
    return track.pitch(frame) - track.pitch(frame - MOVE_FRAMES);
  }

  private void describeVoice(float[] cues, double likeliestPitch) {
    long newest = track.end() - 1;
    int at = 0;
    cues[at++] = (float) note.sounding();
    cues[at++] = soft(note.sounding(), 0.05);
    cues[at++] = soft(steadyFrames, 4);
    cues[at++] = soft(fitsGained, 0.1);
    cues[at++] = soft(Math.max(0, 1 - lastFits), 0.1);
    cues[at++] = (float) lately;
    cues[at++] = (float) ofLate;
    cues[at++] = (float) track.voicing(newest);
    cues[at++] = soft(Math.abs(move), 0.3);
    cues[at++] = soft(movingFrames, 10);
    cues[at++] = soft(travelled, 1.5);
    // A slide keeps its speed, and a step or a vibrato slows or turns.
    double slowest = Math.abs(move);
    for (int ago = MOVE_FRAMES; ago <= 4 * MOVE_FRAMES; ago += MOVE_FRAMES) {
      double earlier = Math.signum(move) * moveAt(newest - ago);
      slowest = Math.min(slowest, Math.max(0, earlier));
      cues[at++] =
          ago == MOVE_FRAMES ? soft(Math.abs(move) - earlier, 0.2) : 2 * soft(slowest, 0.2);
    }
    cues[at++] = soft(Math.abs(likeliestPitch - track.pitch(newest)), 0.5);
    cues[at++] = soft(Math.signum(move) * (likeliestPitch - track.pitch(newest)), 0.5);
    cues[at++] = soft((double) opinion.lastNote().frames(), 25);
    cues[at++] = soft((double) opinion.lastNote().framesSinceEnd(), 40);
    cues[at++] = (float) (4 * restlessness - 1);
    cues[at++] = (float) (3 * youngShare - 1);
    cues[at++] = (float) output.tuningFirmness();
    cues[at] = (float) (3 * Math.abs(output.expectedCents() - output.synthsCents()) / 100);
  }

  private void describeKeys(Forecast forecast) {
    int middle = grid.keyOf(note.candidatePitch(NewestNote.CANDIDATES / 2));
    forecast.lowestKey = middle - Forecast.KEYS / 2;
    double synthsTuning = output.synthsCents() / 100;
    double lastPitch = opinion.lastNote().pitch();
    double low = grid.borderAbove(forecast.lowestKey - 1);
    for (int i = 0; i < Forecast.KEYS; i++) {
      int key = forecast.lowestKey + i;
      double high = grid.borderAbove(key);
      float[] cues = forecast.keys[i];
      cues[Forecast.FITS] = beliefAround(grid.pitchOf(key), TOLERANCE_SEMITONES);
      cues[Forecast.EXACT] = beliefAround((low + high) / 2, (high - low) / 2);
      cues[Forecast.FITS_SYNTH] = beliefAround(key + synthsTuning, SYNTH_TOLERANCE_SEMITONES);
      cues[Forecast.FAMILIAR] = (float) grid.familiarity(key);
      cues[Forecast.BEYOND] = soft(Math.max(lastPitch - high, low - lastPitch), 0.3);
      low = high;
    }
    forecast.likeliestKey = likeliestBut(forecast, -1, middle);
    forecast.runnerUpKey = likeliestBut(forecast, forecast.likeliestKey, middle + 1);
  }

  private static int likeliestBut(Forecast forecast, int excepted, int failing) {
    int likeliest = failing;
    double best = 0;
    for (int key = forecast.lowestKey; key < forecast.lowestKey + Forecast.KEYS; key++) {
      float[] cues = forecast.of(key);
      double belief = 2 * cues[Forecast.FITS] + cues[Forecast.EXACT] + cues[Forecast.FITS_SYNTH];
      if (key != excepted && belief > best) {
        best = belief;
        likeliest = key;
      }
    }
    return likeliest;
  }

  private float beliefAround(double pitch, double reach) {
    double sum = 0;
    int nearest = note.nearestCandidate(pitch);
    int last = Math.min(NewestNote.CANDIDATES - 1, nearest + 3);
    for (int i = Math.max(0, nearest - 3); i <= last; i++) {
      sum += share(i, pitch, reach);
    }
    return (float) sum;
  }

  /** Of a candidate's belief, the part that lies within reach of a pitch. */
  private double share(int candidate, double pitch, double reach) {
    double distance = Math.abs(note.candidatePitch(candidate) - pitch);
    double fit = 0.5 + (reach - distance) / CANDIDATE_SEMITONES;
    return fit <= 0 ? 0 : opinion.belief(candidate) * (fit < 1 ? fit : 1);
  }
}
