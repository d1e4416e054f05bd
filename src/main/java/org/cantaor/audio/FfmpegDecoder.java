package org.cantaor.audio;

import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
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
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc;
import static org.bytedeco.ffmpeg.global.swresample.swr_close;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert_frame;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;

import java.io.IOException;
import java.nio.file.Path;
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

/** Decodes a file with FFmpeg, which takes out the encoder's delay where the file records it. */
final class FfmpegDecoder implements AudioSource {
  /** Encoder padding makes a declared length this much longer than the sound. */
  private static final double LENGTH_TOLERANCE_SECONDS = 0.3;

  private final Path file;
  private final FfmpegContainer container;
  private final AVCodecContext codec;
  private final AVPacket packet;
  private final AVFrame decoded;
  private final AVFrame converted;
  private final AVFrame wanted;
  private final SwrContext converter;
  private final SampleFormat format;
  private int convertedFrames;
  private int handedFrames;
  private long totalFrames;
  private boolean packetsEnded;
  private boolean damaged;

  FfmpegDecoder(Path file) throws IOException {
    this.file = file;
    container = new FfmpegContainer(file);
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
    AVCodec decoder = avcodec_find_decoder(declared.codec_id());
    codec.pkt_timebase(container.track().time_base());
    if (decoder == null
        || avcodec_parameters_to_context(codec, declared) < 0
        || avcodec_open2(codec, decoder, (PointerPointer<?>) null) < 0
        || !decode()) {
      throw FfmpegContainer.notAudio(file);
    }
    av_channel_layout_copy(wanted.ch_layout(), decoded.ch_layout());
    return SampleFormat.of(name(), decoded.sample_rate(), decoded.ch_layout().nb_channels());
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
  public int read(float[] interleaved) {
    while (handedFrames == convertedFrames) {
      if (!decode()) {
        return 0;
      }
      convert();
    }
    int channels = format.channels();
    int frames = Math.min(convertedFrames - handedFrames, interleaved.length / channels);
    new FloatPointer(converted.data(0))
        .position((long) handedFrames * channels)
        .get(interleaved, 0, frames * channels);
    handedFrames += frames;
    return frames;
  }

  /** Passes over packets that cannot be decoded. False at the end. */
  private boolean decode() {
    while (avcodec_receive_frame(codec, decoded) < 0) {
      if (packetsEnded) {
        return false;
      }
      packetsEnded = !container.next(packet);
      damaged |= avcodec_send_packet(codec, packetsEnded ? null : packet) < 0;
    }
    return true;
  }

  private void convert() {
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
    return damaged || container.damaged() || missingSeconds > LENGTH_TOLERANCE_SECONDS
        ? Optional.of(AudioFile.cutShort(name()))
        : Optional.empty();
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
