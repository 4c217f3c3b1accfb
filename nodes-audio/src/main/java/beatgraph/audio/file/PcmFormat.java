package beatgraph.audio.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The PCM sample formats. Integer samples are left-justified in their bytes. */
enum PcmFormat {
  U8(1),
  S16(2),
  S24(3),
  S32(4),
  S64(8),
  F32(4),
  F64(8);

  final int bytes;

  PcmFormat(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the sample at a byte index, in the buffer's byte order; 0 for a NaN or an infinity. */
  float at(ByteBuffer data, int index) {
    float sample =
        switch (this) {
          case U8 -> ((data.get(index) & 0xFF) - 128) * 0x1p-7f;
          case S16 -> data.getShort(index) * 0x1p-15f;
          case S24 -> threeBytes(data, index) * 0x1p-23f;
          case S32 -> data.getInt(index) * 0x1p-31f;
          case S64 -> data.getLong(index) * 0x1p-63f;
          case F32 -> data.getFloat(index);
          case F64 -> (float) data.getDouble(index);
        };
    return Float.isFinite(sample) ? sample : 0;
  }

  private static int threeBytes(ByteBuffer data, int index) {
    return data.order().equals(ByteOrder.BIG_ENDIAN)
        ? data.getShort(index) << 8 | (data.get(index + 2) & 0xFF)
        : data.getShort(index + 1) << 8 | (data.get(index) & 0xFF);
  }
}
