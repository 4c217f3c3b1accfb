package beatgraph.core.math;

/** Randomness as a pure function of a seed and an index, so that any moment can be sought. */
public final class Hash {
  private Hash() {}

  /** Returns 64 well-mixed bits, by the SplitMix64 finaliser. */
  public static long of(long seed, long index) {
    return mix(mix(seed) + (index + 1) * 0x9E3779B97F4A7C15L);
  }

  /** Returns a number spread evenly from 0 up to but excluding 1. */
  public static double unit(long seed, long index) {
    return (of(seed, index) >>> 11) * 0x1p-53;
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
