package beatgraph.core.internal.port;

/** What the compiler and the plans must know of a port type, beyond its conversions. */
public enum PortTrait {
  /** It exists a block at a time, in the music plan. Only a {@code Sound} node has such outputs. */
  PER_BLOCK,
  /** It is a count of events: a node sees what is new, and an expression reads the count. */
  EVENT_COUNT,
  /** Control nodes read it as a count, through a counter that the compiler adds. */
  READ_AS_COUNT,
  /** Only drawing reads it, so a tick need not run what feeds it. */
  DRAWN_ONLY,
  /** It is a part of a 3D scene, which its readers can see while they are prepared. */
  SCENE_PART,
  /** An {@code any} port, such as a switch's, passes it on. */
  SWITCHABLE
}
