package beatgraph.core.asset;

import java.nio.file.Path;

/**
 * What a file name in a graph has come to mean.
 *
 * @param path the file; for a procedural texture, the list that describes it
 */
public record FileReference(Path path, Role role) {
  /** How the graph names the file. */
  public enum Role {
    /** By its path. */
    FILE,
    /** By its name in an asset list. */
    ASSET,
    /** As its asset list. */
    ASSET_LIST
  }
}
