package beatgraph.audio.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * Gives FFmpeg its input from a Java channel, so that it opens no file itself and can read one in a
 * pack. It belongs to the thread that opened it, and a thread can have only one at a time.
 */
final class ChannelInput implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int FROM_HERE = 1;
  private static final int FROM_THE_END = 2;

  /** JavaCPP has room for only a few callbacks of a kind, so all inputs share these. */
  private static final ReadCallback READER = new ReadCallback();

  private static final SeekCallback SEEKER = new SeekCallback();
  private static final ThreadLocal<SeekableByteChannel> CHANNEL = new ThreadLocal<>();

  final AVIOContext context;

  private static final class ReadCallback extends Read_packet_Pointer_BytePointer_int {
    @Override
    public int call(Pointer unused, BytePointer buffer, int size) {
      try {
        int count = channel().read(buffer.capacity(size).asByteBuffer());
        return count > 0 ? count : avutil.AVERROR_EOF;
      } catch (IOException failure) {
        return avutil.AVERROR_EXTERNAL;
      }
    }
  }

  private static final class SeekCallback extends Seek_Pointer_long_int {
    @Override
    public long call(Pointer unused, long offset, int whence) {
      try {
        if ((whence & avformat.AVSEEK_SIZE) != 0) {
          return channel().size();
        }
        long place =
            switch (whence & ~avformat.AVSEEK_FORCE) {
              case FROM_HERE -> channel().position() + offset;
              case FROM_THE_END -> channel().size() + offset;
              default -> offset;
            };
        return place < 0 ? avutil.AVERROR_EXTERNAL : channel().position(place).position();
      } catch (IOException failure) {
        return avutil.AVERROR_EXTERNAL;
      }
    }
  }

  ChannelInput(Path file) throws IOException {
    CHANNEL.set(Files.newByteChannel(file));
    BytePointer buffer = new BytePointer(avutil.av_malloc(BUFFER_BYTES));
    context = avformat.avio_alloc_context(buffer, BUFFER_BYTES, 0, null, READER, null, SEEKER);
  }

  private static SeekableByteChannel channel() {
    return requireNonNull(CHANNEL.get());
  }

  @Override
  public void close() throws IOException {
    avutil.av_free(context.buffer());
    avformat.avio_context_free(context);
    SeekableByteChannel channel = channel();
    CHANNEL.remove();
    channel.close();
  }
}
