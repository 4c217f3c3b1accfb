package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.core.node.Picture;

/** The default background below all layers. A scene may draw its own in its place. */
public record Backdrop(Pass pass) implements Picture {}
