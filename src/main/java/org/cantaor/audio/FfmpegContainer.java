package org.cantaor.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.av_get_exact_bits_per_sample;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_ATTACHED_PIC;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_DEFAULT;
import static org.bytedeco.ffmpeg.global.avformat.av_get_packet;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avformat.avio_seek;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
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
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.cantaor.text.Problem;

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

  /** Their times are only sums of what has been read. */
  private static final Set<String> UNTIMED =
      Set.of("mp3", "aac", "ac3", "eac3", "amr", "wav", "w64", "aiff", "caf", "au");

  /** The picture may be stored after sound that is played later, but not much after. */
  private static final long SEARCHED_BYTES = 64L << 20;

  private static final int BLOCKS_IN_A_PACKET = 1024;

  /** Which of how many sound tracks is read, from 1. */
  final int trackNumber;

  final int trackCount;
  private final Path file;
  private final AVFormatContext context;
  private final AVStream track;
  private final String formatName;
  private long endOfPackets = -1;
  private boolean pastLength;
  private boolean damaged;

  /** A {@code wanted} track of 0 is the one marked as the default, or else the first. */
  FfmpegContainer(Path file, int wanted) throws IOException {
    this.file = file;
    context = open(file);
    formatName = context.iformat().name().getString();
    if (soundTracks().isEmpty() || formatName.equals("mpeg")) {
      // Broadcast streams list no tracks up front. Probing is kept for them: it decodes pictures.
      avformat_find_stream_info(context, (PointerPointer<?>) null);
    }
    List<AVStream> tracks = soundTracks();
    trackCount = tracks.size();
    if (trackCount < Math.max(1, wanted)) {
      close();
      throw new Problem(
          trackCount == 0 ? "audio.no-track" : "audio.no-such-track", file, wanted, trackCount);
    }
    trackNumber =
        wanted > 0
            ? wanted
            : IntStream.rangeClosed(1, trackCount)
                .filter(
                    number -> (tracks.get(number - 1).disposition() & AV_DISPOSITION_DEFAULT) != 0)
                .findFirst()
                .orElse(1);
    track = tracks.get(trackNumber - 1);
    for (int i = 0; i < context.nb_streams(); i++) {
      if (i != track.index()) {
        context.streams(i).discard(AVDISCARD_ALL);
      }
    }
  }

  private static AVFormatContext open(Path file) throws IOException {
    AVFormatContext context = new AVFormatContext(null);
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
    return context;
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

  private List<AVStream> soundTracks() {
    return IntStream.range(0, context.nb_streams())
        .mapToObj(context::streams)
        .filter(stream -> stream.codecpar().codec_type() == AVMEDIA_TYPE_AUDIO)
        .toList();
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

  /** A timestamp of the track in seconds, or NaN if it tells nothing. */
  double seconds(long timestamp) {
    return timestamp == AV_NOPTS_VALUE || UNTIMED.contains(formatName)
        ? Double.NaN
        : timestamp * av_q2d(track.time_base());
  }

  /** When the picture or another track begins. Infinite if there is none. */
  double othersStartSeconds() throws IOException {
    Set<Integer> unseen =
        IntStream.range(0, context.nb_streams())
            .filter(i -> i != track.index() && isPlayed(context.streams(i)))
            .boxed()
            .collect(Collectors.toSet());
    double start = Double.POSITIVE_INFINITY;
    if (unseen.isEmpty()) {
      return start;
    }
    AVFormatContext again = open(file);
    AVPacket packet = av_packet_alloc();
    for (long bytes = 0;
        !unseen.isEmpty() && bytes < SEARCHED_BYTES && av_read_frame(again, packet) >= 0;
        av_packet_unref(packet)) {
      bytes += packet.size();
      long time = packet.pts() == AV_NOPTS_VALUE ? packet.dts() : packet.pts();
      if (time != AV_NOPTS_VALUE && unseen.remove(packet.stream_index())) {
        start = Math.min(start, time * av_q2d(again.streams(packet.stream_index()).time_base()));
      }
    }
    av_packet_free(packet);
    avformat_close_input(again);
    return Math.max(0, start); // What lies before 0 is an encoder's lead-in, which no player shows.
  }

  /** Whether its clock may start anew anywhere, as where two broadcasts are joined. */
  boolean mayJump() {
    return (context.iformat().flags() & AVFMT_TS_DISCONT) != 0;
  }

  /** Replaces the packet's content with the track's next packet. False at the end. */
  boolean next(AVPacket packet) throws IOException {
    av_packet_unref(packet);
    if (pastLength) {
      return av_get_packet(context.pb(), packet, BLOCKS_IN_A_PACKET * blockBytes()) > 0;
    }
    int status = av_read_frame(context, packet);
    for (;
        status >= 0 && packet.stream_index() != track.index();
        status = av_read_frame(context, packet)) {
      av_packet_unref(packet);
    }
    if (status < 0) {
      damaged |= status != AVERROR_EOF;
      pastLength =
          isPlainSamples()
              && endOfPackets > 0
              && StaleLength.soundFollows(file, endOfPackets)
              && avio_seek(context.pb(), endOfPackets, 0) >= 0;
      return pastLength && next(packet);
    }
    damaged |= (packet.flags() & AV_PKT_FLAG_CORRUPT) != 0;
    endOfPackets = packet.pos() < 0 ? -1 : packet.pos() + packet.size();
    return true;
  }

  /** Whether samples were found beyond the length that the header gives. */
  boolean pastLength() {
    return pastLength;
  }

  private static boolean isPlayed(AVStream stream) {
    int type = stream.codecpar().codec_type();
    return (type == AVMEDIA_TYPE_AUDIO || type == AVMEDIA_TYPE_VIDEO)
        && (stream.disposition() & AV_DISPOSITION_ATTACHED_PIC) == 0;
  }

  private boolean isPlainSamples() {
    return UNTIMED.contains(formatName)
        && av_get_exact_bits_per_sample(track.codecpar().codec_id()) >= Byte.SIZE;
  }

  private int blockBytes() {
    return av_get_exact_bits_per_sample(track.codecpar().codec_id())
        / Byte.SIZE
        * track.codecpar().ch_layout().nb_channels();
  }

  boolean damaged() {
    return damaged;
  }

  @Override
  public void close() {
    avformat_close_input(context);
  }
}
