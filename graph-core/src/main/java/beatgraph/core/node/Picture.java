package beatgraph.core.node;

/**
 * What an image port carries: a way to draw, not pixels. The module that makes pictures also brings
 * the {@link Painter} that draws them.
 */
public interface Picture {}
