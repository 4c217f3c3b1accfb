package beatgraph.gfx.internal.pipeline.pass;

/** What draws a pass. Equal GLSL shares one compiled program. */
public sealed interface PassCode permits FusableSnippet, StandaloneShader, CustomRenderer {}
