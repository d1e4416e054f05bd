package org.cantaor.audio;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AMR_NB;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AMR_WB;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MP3;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_copy;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc;
import static org.bytedeco.ffmpeg.global.swresample.swr_close;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert_frame;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/** Decodes a file with FFmpeg, each sound at the time at which a player would sound it. */
final class FfmpegDecoder implements AudioSource {
  /** Encoder padding makes a declared length this much longer than the sound. */
  private static final double LENGTH_TOLERANCE_SECONDS = 0.3;

  private static final double GAP_WORTH_TELLING_SECONDS = 0.1;

  private final Path file;
  private final long fileBytes;
  private final FfmpegContainer container;
  private final AVCodecContext codec;
  private final AVPacket packet;
  private final AVFrame decoded;
  private final AVFrame converted;
  private final AVFrame wanted;
  private final SwrContext converter;
  private final SampleFormat format;
  private final Timeline timeline;
  private final InnerTags tags = new InnerTags();
  private double owedSeconds;
  private long silentFrames;
  private int convertedFrames;
  private int handedFrames;
  private long totalFrames;
  private boolean packetsEnded;
  private boolean damaged;

  /** Takes the container over. */
  FfmpegDecoder(Path file, FfmpegContainer container) throws IOException {
    this.file = file;
    fileBytes = file.toFile().length();
    this.container = container;
    timeline = new Timeline(container.mayJump());
    codec = avcodec_alloc_context3(null);
    packet = av_packet_alloc();
    decoded = av_frame_alloc();
    converted = av_frame_alloc();
    wanted = av_frame_alloc();
    converter = swr_alloc();
    try {
      format = start();
    } catch (IOException e) {
      close();
      throw e;
    }
    convert();
  }

  /** Decodes the first frame, whose format stands for the whole file. */
  private SampleFormat start() throws IOException {
    AVCodecParameters declared = container.track().codecpar();
    if (declared.sample_rate() > 0 && declared.ch_layout().nb_channels() > 0) {
      SampleFormat.of(name(), declared.sample_rate(), declared.ch_layout().nb_channels());
    }
    AudioFile.checkLength(name(), container.declaredSeconds());
    damaged = OggEnding.isMissing(file);
    AVCodec decoder = decoderOf(declared.codec_id());
    codec.pkt_timebase(container.track().time_base());
    if (decoder == null
        || avcodec_parameters_to_context(codec, declared) < 0
        || avcodec_open2(codec, decoder, (PointerPointer<?>) null) < 0
        || !decode()) {
      throw FfmpegContainer.notAudio(file);
    }
    double lead = timeline.lead(container.seconds(decoded.pts()), container.othersStartSeconds());
    owedSeconds = lead > 0 ? lead : owedSeconds;
    av_channel_layout_copy(wanted.ch_layout(), decoded.ch_layout());
    return SampleFormat.of(name(), decoded.sample_rate(), decoded.ch_layout().nb_channels());
  }

  /** FFmpeg's own decoders of AMR refuse the frames that a phone sends for a silence. */
  private static @Nullable AVCodec decoderOf(int codec) {
    return switch (codec) {
      case AV_CODEC_ID_AMR_NB -> avcodec_find_decoder_by_name("libopencore_amrnb");
      case AV_CODEC_ID_AMR_WB -> avcodec_find_decoder_by_name("libopencore_amrwb");
      default -> avcodec_find_decoder(codec);
    };
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public SampleFormat format() {
    return format;
  }

  @Override
  public double expectedSeconds() {
    return container.declaredSeconds();
  }

  @Override
  public int read(float[] interleaved) throws IOException {
    int channels = format.channels();
    while (handedFrames == convertedFrames && silentFrames == 0) {
      if (decode()) {
        convert();
      } else if (!payOwedSilence()) {
        return 0;
      }
    }
    if (silentFrames > 0) {
      int frames = (int) Math.min(silentFrames, interleaved.length / channels);
      Arrays.fill(interleaved, 0, frames * channels, 0);
      silentFrames -= frames;
      return frames;
    }
    int frames = Math.min(convertedFrames - handedFrames, interleaved.length / channels);
    new FloatPointer(converted.data(0))
        .position((long) handedFrames * channels)
        .get(interleaved, 0, frames * channels);
    handedFrames += frames;
    return frames;
  }

  /** False at the end. */
  private boolean decode() throws IOException {
    while (avcodec_receive_frame(codec, decoded) < 0) {
      if (packetsEnded) {
        return false;
      }
      packetsEnded = !container.next(packet);
      if (packetsEnded) {
        damaged |= avcodec_send_packet(codec, null) < 0;
      } else {
        send();
      }
    }
    return true;
  }

  /** A packet that cannot be decoded still takes its time. */
  private void send() {
    if (codec.codec_id() == AV_CODEC_ID_MP3) {
      if (InnerTags.isTrailer(packet, fileBytes)) {
        return;
      }
      tags.strip(packet);
    }
    if (packet.size() > 0 && avcodec_send_packet(codec, packet) < 0) {
      damaged = true;
      owedSeconds += Math.max(0, Math.min(1, packet.duration() * av_q2d(codec.pkt_timebase())));
    }
  }

  private boolean payOwedSilence() {
    long frames = Math.round(owedSeconds * format.rateHz());
    owedSeconds = 0;
    silentFrames += frames;
    totalFrames += frames;
    return frames > 0;
  }

  private void convert() {
    owedSeconds +=
        timeline.gap(container.seconds(decoded.pts()), format.seconds(totalFrames) + owedSeconds);
    payOwedSilence();
    if (!tryToConvert()) {
      // The stream has changed its rate or channels, as joined recordings do.
      swr_close(converter);
      damaged |= !tryToConvert();
    }
    handedFrames = 0;
    convertedFrames = converted.nb_samples();
    totalFrames += convertedFrames;
  }

  private boolean tryToConvert() {
    av_frame_unref(converted);
    converted.format(AV_SAMPLE_FMT_FLT).sample_rate(format.rateHz());
    av_channel_layout_copy(converted.ch_layout(), wanted.ch_layout());
    if (swr_convert_frame(converter, converted, decoded) < 0) {
      av_frame_unref(converted);
      return false;
    }
    return true;
  }

  @Override
  public Optional<Message> warning() {
    double missingSeconds = container.declaredSeconds() - format.seconds(totalFrames);
    if (timeline.pastLimit()) {
      return Optional.of(Message.of("audio.gaps-left-out", name()));
    } else if (container.pastLength()) {
      return Optional.of(Message.of("audio.stale-length", name()));
    } else if (damaged || container.damaged() || missingSeconds > LENGTH_TOLERANCE_SECONDS) {
      return Optional.of(AudioFile.cutShort(name()));
    }
    return timeline.gapSeconds() < GAP_WORTH_TELLING_SECONDS
        ? Optional.empty()
        : Optional.of(
            Message.of("audio.gaps", name(), Math.round(10 * timeline.gapSeconds()) / 10.0));
  }

  @Override
  public void close() {
    swr_free(converter);
    av_frame_free(wanted);
    av_frame_free(converted);
    av_frame_free(decoded);
    av_packet_free(packet);
    avcodec_free_context(codec);
    container.close();
  }
}
