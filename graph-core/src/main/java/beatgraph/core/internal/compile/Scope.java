package beatgraph.core.internal.compile;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ids of one instance of a graph file. */
final class Scope {
  static final String INPUTS = "inputs";

  final Header header;

  /** What stands before each id: empty for the main graph, else the instance's id and a slash. */
  final String prefix;

  final Map<String, Vertex> byId = new HashMap<>();
  final @Nullable Scope parent;
  final @Nullable Path file;
  final int depth;

  Scope(Header header, String prefix, @Nullable Scope parent, @Nullable Path file) {
    this.header = header;
    this.prefix = prefix;
    this.parent = parent;
    this.file = file;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Returns the chain of files that leads from this one back to itself; empty if none does. */
  List<String> loopTo(Path again) {
    Deque<String> loop = new ArrayDeque<>();
    loop.add(String.valueOf(again.getFileName()));
    for (Scope scope = this; scope != null && scope.file != null; scope = scope.parent) {
      loop.addFirst(String.valueOf(scope.file.getFileName()));
      if (scope.file.equals(again)) {
        return List.copyOf(loop);
      }
    }
    return List.of();
  }
}
