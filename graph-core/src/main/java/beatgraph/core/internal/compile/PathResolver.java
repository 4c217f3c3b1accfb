package beatgraph.core.internal.compile;

import beatgraph.core.asset.AssetList;
import beatgraph.core.asset.FileReference;
import beatgraph.core.asset.FileReference.Role;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the file names in one file: first as assets of its graph or of the graphs that include
 * it, and otherwise as paths from its folder. Lookups throw {@link IllegalArgumentException} in
 * words for the user.
 */
@SuppressWarnings("deprecation") // AssetList is deprecated for users only.
final class PathResolver {
  private final Path folder;
  private final Map<String, ListedAsset> assets;
  private final FileCache files;

  private record ListedAsset(AssetList.Entry entry, Path list) {}

  private PathResolver(Path folder, Map<String, ListedAsset> assets, FileCache files) {
    this.folder = folder;
    this.assets = assets;
    this.files = files;
  }

  /** Returns a graph's resolver, after checking its asset list. */
  static PathResolver of(
      Path folder, @Nullable Value list, FileCache files, ProblemCollector problems) {
    PathResolver paths = new PathResolver(folder, new HashMap<>(), files);
    if (list != null) {
      try {
        paths.readList(
            paths.noteReference(list, LiteralReader.file(list, folder), Role.ASSET_LIST), problems);
      } catch (GraphException bad) {
        problems.addAll(bad);
      } catch (IllegalArgumentException bad) {
        problems.error(list.position(), "assets: " + bad.getMessage());
      } catch (IOException failure) {
        problems.error(list.position(), "assets: " + Messages.cause(failure));
      }
    }
    return paths;
  }

  private void readList(Path path, ProblemCollector problems) throws IOException {
    AssetList list = files.load(path, AssetList.class, AssetList::read);
    list.problems().forEach(problems::add);
    for (AssetList.Entry entry : list.entries()) {
      ListedAsset listed = new ListedAsset(entry, path);
      assets.put(entry.name().text(), listed);
      try {
        pathOf(listed);
      } catch (IllegalArgumentException missing) {
        problems.error(entry.file().position(), entry.name().text() + ": " + missing.getMessage());
      }
    }
  }

  /** Returns a resolver that also has the assets of an outer one, unless its own hide them. */
  PathResolver within(PathResolver outer) {
    if (assets.isEmpty()) {
      return outer.movedTo(folder);
    }
    Map<String, ListedAsset> both = new HashMap<>(outer.assets);
    both.putAll(assets);
    return new PathResolver(folder, both, files);
  }

  PathResolver movedTo(Path other) {
    return new PathResolver(other, assets, files);
  }

  /** Returns the path of a file or folder that exists. */
  Path file(Value name) {
    if (find(name) instanceof Path path) {
      return path;
    }
    throw new IllegalArgumentException(
        Messages.quote(LiteralReader.text(name))
            + " is a procedural texture, which only an image shows");
  }

  /** Returns a {@link Path}, or a {@link beatgraph.core.asset.ProceduralTexture}. */
  Object find(Value name) {
    String text = LiteralReader.text(name);
    ListedAsset listed = assets.get(text);
    if (listed != null) {
      Path path = noteReference(name, pathOf(listed), Role.ASSET);
      return listed.entry.texture() == null ? path : listed.entry.texture();
    }
    try {
      return noteReference(name, LiteralReader.file(name, folder), Role.FILE);
    } catch (IllegalArgumentException missing) {
      String hint = Messages.hint(text, new TreeSet<>(assets.keySet()));
      if (!hint.endsWith("?")) {
        throw missing;
      }
      throw new IllegalArgumentException(
          "no such asset or file: " + Messages.quote(text) + hint, missing);
    }
  }

  private static Path pathOf(ListedAsset listed) {
    return listed.entry.texture() == null
        ? LiteralReader.file(listed.entry.file(), listed.list.resolveSibling(""))
        : listed.list;
  }

  private Path noteReference(Value name, Path path, Role role) {
    files.references.put(name, new FileReference(path, role));
    return path;
  }
}
