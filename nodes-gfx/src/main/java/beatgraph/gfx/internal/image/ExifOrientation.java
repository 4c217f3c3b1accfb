package beatgraph.gfx.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.joml.Matrix3x2d;

/** How a photo must be rotated or flipped for display, in the order of Exif's numbers. */
public enum ExifOrientation {
  UPRIGHT(1, 0, 0, 1),
  MIRRORED(-1, 0, 0, 1),
  HALF_TURN(-1, 0, 0, -1),
  FLIPPED(1, 0, 0, -1),
  TRANSPOSED(0, 1, 1, 0),
  CLOCKWISE(0, -1, 1, 0),
  TRANSVERSE(0, -1, -1, 0),
  ANTICLOCKWISE(0, 1, -1, 0);

  private static final short JPEG_START = (short) 0xFFD8;
  private static final short APPLICATION_1 = (short) 0xFFE1;
  private static final int EXIF = 0x45786966;
  private static final short TAG = 0x0112;
  private static final int ENTRY_BYTES = 12;

  private final int m00;
  private final int m01;
  private final int m10;
  private final int m11;

  ExifOrientation(int m00, int m01, int m10, int m11) {
    this.m00 = m00;
    this.m01 = m01;
    this.m10 = m10;
    this.m11 = m11;
  }

  /** Reads a JPEG's orientation. Any other file, and one with a broken tag, is upright. */
  static ExifOrientation of(ByteBuffer encoded) {
    ByteBuffer file = encoded.duplicate().order(ByteOrder.BIG_ENDIAN);
    try {
      int at = file.getShort(0) == JPEG_START ? 2 : file.limit();
      for (; at < file.limit() && file.get(at) == (byte) 0xFF; at += 2 + file.getChar(at + 2)) {
        if (file.getShort(at) == APPLICATION_1 && file.getInt(at + 4) == EXIF) {
          return ofTiff(file.slice(at + 10, file.getChar(at + 2) - 8));
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException broken) {
      return UPRIGHT;
    }
  }

  private static ExifOrientation ofTiff(ByteBuffer tiff) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    for (int i = 0; i < tiff.getChar(directory); i++) {
      int entry = directory + 2 + ENTRY_BYTES * i;
      if (tiff.getShort(entry) == TAG) {
        return values()[tiff.getShort(entry + 8) - 1];
      }
    }
    return UPRIGHT;
  }

  /** Returns whether width and height are swapped. */
  public boolean isSideways() {
    return m00 == 0;
  }

  /**
   * Sets a matrix to map a displayed position, measured from the centre with y down, to the stored
   * uv.
   */
  public Matrix3x2d toStored(Matrix3x2d matrix) {
    return matrix.set(m00, m01, m10, m11, 0.5, 0.5);
  }
}
