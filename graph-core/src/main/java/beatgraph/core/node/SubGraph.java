package beatgraph.core.node;

/** Marks a node that the compiler replaces with the graph that its {@code file} input names. */
public interface SubGraph {}
