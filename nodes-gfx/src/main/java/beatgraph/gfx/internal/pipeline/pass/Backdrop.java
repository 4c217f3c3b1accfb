package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.core.node.Picture;

/** What lies below everything when nothing was asked for. A scene may draw its own in its place. */
public record Backdrop(Pass pass) implements Picture {}
