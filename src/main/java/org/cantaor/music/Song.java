package org.cantaor.music;

/** One of a take's, with what the user has said of it. It lasts until the next starts. */
public record Song(double start, String title, ScoreSettings settings) {}
