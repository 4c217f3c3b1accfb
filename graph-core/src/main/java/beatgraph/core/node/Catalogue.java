package beatgraph.core.node;

import java.util.List;
import java.util.ServiceLoader;

/** A module's node types. Catalogues are found through {@link ServiceLoader}. */
public interface Catalogue {
  /** Returns the heading that the types stand under in the manual. */
  String title();

  /** Returns the types, in the manual's order. */
  List<NodeType> types();
}
