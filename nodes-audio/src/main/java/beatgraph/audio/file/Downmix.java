package beatgraph.audio.file;

/** Mixes a file's channels into one or two. A speaker is a bit of a WAV channel mask. */
final class Downmix {
  /** Where each speaker goes: L and R in full, l, r and c (both) 3 dB down, and the LFE nowhere. */
  private static final String SIDES = "LRc-lrlrclrclcrlcr";

  private static final long[] USUAL_MASKS = {0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F};
  private static final float HALF_POWER = (float) Math.sqrt(0.5);

  private Downmix() {}

  /** Returns a channel's gains to the left and the right. A mask that does not fit is ignored. */
  static float[] gains(int channel, int channels, long mask) {
    if (channels <= 2) {
      return new float[] {channel == 0 ? 1 : 0, channel == channels - 1 ? 1 : 0};
    }
    long speakers =
        Long.bitCount(mask) == channels
            ? mask
            : channels < USUAL_MASKS.length ? USUAL_MASKS[channels] : 0;
    for (int i = 0; i < channel; i++) {
      speakers &= speakers - 1;
    }
    int speaker = Long.numberOfTrailingZeros(speakers);
    char side = speaker < SIDES.length() ? SIDES.charAt(speaker) : channel % 2 == 0 ? 'l' : 'r';
    return new float[] {
      side == 'L' ? 1 : side == 'l' || side == 'c' ? HALF_POWER : 0,
      side == 'R' ? 1 : side == 'r' || side == 'c' ? HALF_POWER : 0
    };
  }
}
