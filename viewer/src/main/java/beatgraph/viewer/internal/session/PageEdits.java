package beatgraph.viewer.internal.session;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.text.WireSyntax;
import beatgraph.files.GraphFile;
import beatgraph.files.JsonText;
import beatgraph.viewer.internal.diagram.GraphOutline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The changes that a page can make to a graph's text. */
final class PageEdits {
  private static final Set<String> EDITABLE = Set.of("nodes", "audio", "video");

  private PageEdits() {}

  static UnaryOperator<String> set(List<String> path, Value value, Path folder) {
    requireEditable(path);
    requireWithin(folder, path.get(path.size() - 1), value);
    return text -> JsonText.set(text, path, value);
  }

  static UnaryOperator<String> unset(List<String> path) {
    requireEditable(path);
    return text -> JsonText.remove(text, path);
  }

  static UnaryOperator<String> add(String id, Value node, Path folder) {
    UnaryOperator<String> set = set(List.of("nodes", id), node, folder);
    return text -> {
      if (idsIn(rootOf(text)).contains(id)) {
        throw new GraphException(
            Position.CODE, "there is a node " + Messages.quote(id) + " already");
      }
      return set.apply(text);
    };
  }

  /**
   * Deletes a node. A named one takes its wires along, and is 0 in the expressions that read it.
   */
  static UnaryOperator<String> delete(List<String> path) {
    UnaryOperator<String> unset = unset(path);
    if (path.size() != 2) {
      return unset;
    }
    return text -> {
      Set<String> ids = idsIn(rootOf(text));
      String rest = unset.apply(text);
      return unwire(rest, rootOf(rest), List.of(), path.get(1), ids);
    };
  }

  private static String unwire(
      String text, Value value, List<String> path, String id, Set<String> ids) {
    String changed = text;
    if (value instanceof Value.Fields object) {
      for (Value.Field field : object.fields()) {
        changed = unwire(changed, field.value(), GraphOutline.longer(path, field.name()), id, ids);
      }
    } else if (value instanceof Value.Items list) {
      // From the end, so that a removal moves no item that is still to come.
      for (int i = list.items().size() - 1; i >= 0; i--) {
        changed =
            unwire(
                changed,
                list.items().get(i),
                GraphOutline.longer(path, Integer.toString(i)),
                id,
                ids);
      }
    } else if (value instanceof Value.Text written) {
      List<WireSyntax.WireMention> wires =
          WireSyntax.in(written.text(), ids::contains).stream()
              .filter(wire -> wire.id().equals(id))
              .toList();
      if (!wires.isEmpty()) {
        return without(text, path, written.text(), wires);
      }
    }
    return changed;
  }

  private static String without(
      String text, List<String> path, String written, List<WireSyntax.WireMention> wires) {
    if (!written.strip().startsWith("@")) {
      StringBuilder expression = new StringBuilder(written);
      for (int i = wires.size() - 1; i >= 0; i--) {
        expression.replace(wires.get(i).from(), wires.get(i).to(), "0");
      }
      return JsonText.set(text, path, Value.of(expression.toString()));
    }
    // In a colour or a row such as [time, value], the places matter, so the wire leaves a 0.
    boolean isComponent =
        path.get(path.size() - 1).matches("\\d+")
            && !path.get(path.size() - 2).equalsIgnoreCase("inputs");
    return isComponent ? JsonText.set(text, path, Value.of(0)) : JsonText.remove(text, path);
  }

  private static Value.Fields rootOf(String text) {
    return GraphFile.parse(text, "the graph", Path.of("")).root();
  }

  private static Set<String> idsIn(Value.Fields root) {
    return GraphOutline.membersOf(root, "nodes").stream()
        .map(Value.Field::name)
        .collect(Collectors.toSet());
  }

  private static void requireEditable(List<String> path) {
    if (path.isEmpty() || !EDITABLE.contains(path.get(0).toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException("only nodes and outputs can be edited here");
    }
  }

  /**
   * An edit could otherwise have the runtime read any file, and show it in a picture or an error.
   */
  private static void requireWithin(Path folder, String key, Value value) {
    if (value instanceof Value.Fields object) {
      object.fields().forEach(field -> requireWithin(folder, field.name(), field.value()));
    } else if (value instanceof Value.Items list) {
      list.items().forEach(item -> requireWithin(folder, key, item));
    } else if (value instanceof Value.Text text
        && leadsOutside(folder, text.text(), key.equalsIgnoreCase("file"))) {
      throw new IllegalArgumentException(
          Messages.quote(text.text()) + " lies outside the demo's folder");
    }
  }

  private static boolean leadsOutside(Path folder, String name, boolean isFile) {
    try {
      Path home = folder.toAbsolutePath().toRealPath();
      Path path = home.resolve(name.replace('\\', '/')).normalize();
      return Files.exists(path)
          ? !path.toRealPath().startsWith(home)
          : isFile && !path.startsWith(home);
    } catch (IOException | InvalidPathException noFile) {
      return isFile;
    }
  }
}
