package beatgraph.gfx.internal.pass;

/** The GLSL of a pass. Equal code shares one compiled program. */
public sealed interface Code permits Snippet, Standalone {}
