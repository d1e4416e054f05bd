package org.cantaor.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cantaor.take.TakeLabel;
import org.cantaor.text.Json;
import org.cantaor.text.Mistake;

/** The songs of a show, in order. Its file is a profile with a {@code [name]} before each song. */
public record SetList(List<Song> songs) {
  public static final SetList NONE = new SetList(List.of());

  private static final int MOST_SONGS = 200;

  /** What is empty stays as it was. */
  public record Song(String name, String singer, String scale, String look) {
    public Song {
      for (String text : Arrays.asList(name, singer, scale, look)) {
        Json.require(text, "song");
        if (text.length() > TakeLabel.MAX_LETTERS
            || text.matches("(?s).*[\\p{Cc}\\p{Zl}\\p{Zp}].*")) {
          throw new Mistake("settings.long-song", TakeLabel.MAX_LETTERS);
        }
      }
      name = name.strip();
      new Values(Map.of()).with(Map.of("scale", scale, "look", look));
    }

    /** Those that it names, by their keys. They go over its singer's. */
    public Map<String, String> settings() {
      Map<String, String> given = new HashMap<>(Map.of("scale", scale, "look", look));
      given.values().removeIf(String::isEmpty);
      return given;
    }
  }

  public SetList {
    Json.require(songs, "songs");
    songs.forEach(song -> Json.require(song, "song"));
    if (songs.size() > MOST_SONGS) {
      throw new Mistake("settings.many-songs", MOST_SONGS);
    }
    songs = List.copyOf(songs);
  }

  /** Counted from 1. One that is not in the list is blank. */
  public Song song(int number) {
    return number >= 1 && number <= songs.size() ? songs.get(number - 1) : new Song("", "", "", "");
  }

  /** A mistake is an {@link IllegalArgumentException} whose message names the line. */
  public static SetList read(Path file) throws IOException {
    List<Song> songs = new ArrayList<>();
    for (Profile.Section section : Profile.sections(file)) {
      Map<String, String> given = new HashMap<>(Map.of("singer", "", "scale", "", "look", ""));
      for (Profile.Line line : section.lines()) {
        if (section.heading() == null || given.put(line.key(), line.value()) == null) {
          throw Profile.wrong(line, "a set list has [a song], and then its singer, scale and look");
        }
      }
      Profile.Line heading = section.heading();
      try {
        if (heading != null) {
          UnaryOperator<String> text = key -> given.getOrDefault(key, "");
          songs.add(
              new Song(
                  heading.value(), text.apply("singer"), text.apply("scale"), text.apply("look")));
        }
      } catch (WrongSetting wrong) {
        throw Profile.wrong(Objects.requireNonNull(heading), wrong.forProfile().toString());
      }
    }
    return new SetList(songs);
  }

  public void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Song song : songs) {
      Map<String, String> given = song.settings();
      if (!song.singer.isEmpty()) {
        given.put("singer", song.singer);
      }
      text.append("\n[").append(song.name).append("]\n").append(Profile.lines(given));
    }
    Profile.write(file, text.toString());
  }
}
