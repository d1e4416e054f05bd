package org.cantaor.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_DEFAULT;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.av_max_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/** The packets of one local file's sound track. It opens nothing but that file. */
final class FfmpegContainer implements AutoCloseable {
  /** Formats that hold their own sound. Playlists and scripts, which name others, are absent. */
  private static final String SELF_CONTAINED_FORMATS =
      "wav,w64,aiff,caf,au,flac,ogg,mp3,aac,ac3,eac3,amr,ape,wv,tta,asf,mov,matroska,avi,flv,mpeg,"
          + "mpegts";

  private static final long MAX_ALLOCATION_BYTES = 256L << 20;

  static {
    av_log_set_level(AV_LOG_QUIET);
    av_max_alloc(MAX_ALLOCATION_BYTES);
  }

  private final AVFormatContext context = new AVFormatContext(null);
  private final AVStream track;
  private boolean damaged;

  FfmpegContainer(Path file) throws IOException {
    AVDictionary options = new AVDictionary(null);
    av_dict_set(options, "protocol_whitelist", "file", 0);
    av_dict_set(options, "format_whitelist", SELF_CONTAINED_FORMATS, 0);
    try (BytePointer url = new BytePointer("file:" + file.toAbsolutePath(), fileNameCharset())) {
      if (avformat_open_input(context, url, null, options) < 0) {
        throw notAudio(file);
      }
    } finally {
      av_dict_free(options);
    }
    AVStream found = soundTrack();
    if (found == null) {
      // Broadcast streams list no tracks up front. Probing is kept for them: it decodes pictures.
      avformat_find_stream_info(context, (PointerPointer<?>) null);
      found = soundTrack();
    }
    if (found == null) {
      close();
      throw new Problem("audio.no-track", file);
    }
    track = found;
    for (int i = 0; i < context.nb_streams(); i++) {
      if (i != track.index()) {
        context.streams(i).discard(AVDISCARD_ALL);
      }
    }
  }

  static IOException notAudio(Path file) {
    return new Problem("audio.not-audio", file);
  }

  private static Charset fileNameCharset() {
    boolean windows = File.separatorChar == '\\';
    return windows
        ? StandardCharsets.UTF_8
        : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  }

  /** The sound track marked as the default, or else the first. */
  private @Nullable AVStream soundTrack() {
    AVStream first = null;
    for (int i = 0; i < context.nb_streams(); i++) {
      AVStream stream = context.streams(i);
      if (stream.codecpar().codec_type() == AVMEDIA_TYPE_AUDIO) {
        if ((stream.disposition() & AV_DISPOSITION_DEFAULT) != 0) {
          return stream;
        }
        first = first == null ? stream : first;
      }
    }
    return first;
  }

  AVStream track() {
    return track;
  }

  /** The length that the header gives, or zero. */
  double declaredSeconds() {
    if (track.duration() <= 0 && context.nb_streams() == 1) {
      return Math.max(0, context.duration()) * 1e-6;
    }
    return Math.max(0, track.duration()) * av_q2d(track.time_base());
  }

  /** Replaces the packet's content with the track's next packet. False at the end. */
  boolean next(AVPacket packet) {
    int status;
    do {
      av_packet_unref(packet);
      status = av_read_frame(context, packet);
    } while (status >= 0 && packet.stream_index() != track.index());
    damaged |= status < 0 ? status != AVERROR_EOF : (packet.flags() & AV_PKT_FLAG_CORRUPT) != 0;
    return status >= 0;
  }

  boolean damaged() {
    return damaged;
  }

  @Override
  public void close() {
    avformat_close_input(context);
  }
}
