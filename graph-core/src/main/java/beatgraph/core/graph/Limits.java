package beatgraph.core.graph;

/** The sizes past which input is refused. */
public final class Limits {
  /** The bytes of a graph file or any other text file. */
  public static final int FILE_BYTES = 32 << 20;

  /** The nodes of a graph, after its sub-graphs are expanded. */
  public static final int NODES = 200_000;

  /** The nesting of JSON, and of an expression. */
  public static final int NESTING = 200;

  /** The depth of sub-graphs, and of includes. */
  public static final int DEPTH = 32;

  /** The pixels on a side of a picture. */
  public static final int PIXELS = 16_384;

  /** The length of a demo: 24 hours. */
  public static final int SECONDS = 24 * 3600;

  /** The voices of an instrument. */
  public static final int VOICES = 4096;

  /** The bytes of one decoded asset. */
  public static final int ASSET_BYTES = 1 << 30;

  private Limits() {}
}
