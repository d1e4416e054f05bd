package org.cantaor.music;

/** One point of the final pitch curve, as {@link PerformanceListener#settledVoice} gives it. */
public record VoiceFrame(
    double seconds, boolean voiced, double pitch, double levelDb, double brightness) {}
