package beatgraph.gfx.internal.pass;

/** What draws a pass. Equal GLSL shares one compiled program. */
public sealed interface Code permits Snippet, Standalone, Routine {}
