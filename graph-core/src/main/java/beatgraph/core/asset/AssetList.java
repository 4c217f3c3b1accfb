package beatgraph.core.asset;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A list of assets, one a line: a name, a file and a method in either order, and a description.
 *
 * @param entries in the order written
 * @param problems those of the lines that could not be read
 * @deprecated It is public only for beatgraph's own modules. {@code Program.references()} tells
 *     what each name in a graph stands for.
 */
@Deprecated
public record AssetList(List<Entry> entries, List<Problem> problems) {
  private static final int MOST_PROBLEMS = 200;
  private static final Pattern PROCEDURE = Pattern.compile("(?i)PROC\\s*+\\((.*)\\)");
  private static final Pattern METHOD = Pattern.compile("(?i)NONE|PROC\\s*+\\(.*");

  /**
   * One asset.
   *
   * @param file relative to the list; a procedural texture's is only a placeholder
   * @param method as written
   * @param texture null unless the method is {@code PROC}
   */
  public record Entry(
      Value.Text name, Value.Text file, String method, @Nullable ProceduralTexture texture) {}

  /**
   * Reads a list.
   *
   * @throws GraphException if the file cannot be read at all
   */
  public static AssetList read(Path path) {
    TextFile file = TextFile.read(path);
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<Problem> problems = new ArrayList<>();
    int start = 0;
    for (String line : file.text().split("\n", -1)) {
      try {
        List<Value.Text> columns = AssetLineSplitter.of(line, file.position(start));
        if (!columns.isEmpty() && problems.size() < MOST_PROBLEMS) {
          add(entryOf(columns), entries);
        }
      } catch (GraphException bad) {
        problems.addAll(bad.problems());
      }
      start += line.length() + 1;
    }
    return new AssetList(List.copyOf(entries.values()), List.copyOf(problems));
  }

  private static void add(Entry entry, Map<String, Entry> entries) {
    Entry first = entries.putIfAbsent(entry.name().text(), entry);
    if (first != null) {
      throw error(
          entry.name(),
          "duplicate asset "
              + Messages.quote(entry.name().text())
              + "; the first is on line "
              + first.name().position().line());
    }
  }

  private static Entry entryOf(List<Value.Text> columns) {
    Value.Text name = columns.get(0);
    boolean isMethodFirst = columns.size() > 1 && isMethod(columns.get(1));
    if (name.text().isEmpty() || columns.size() < (isMethodFirst ? 2 : 3)) {
      throw error(name, "an asset is written like: KICK, kick.wav, NONE, \"A description\"");
    } else if (columns.size() > 4) {
      throw error(columns.get(4), "too many columns; a description with commas goes in quotes");
    }
    Value.Text other = columns.size() > 2 ? columns.get(2) : new Value.Text("", name.position());
    Value.Text method = isMethodFirst ? columns.get(1) : other;
    Value.Text file = isMethodFirst ? other : columns.get(1);
    Matcher procedure = PROCEDURE.matcher(method.text());
    if (procedure.matches()) {
      try {
        return new Entry(name, file, method.text(), ProceduralTexture.parse(procedure.group(1)));
      } catch (IllegalArgumentException bad) {
        throw error(method, String.valueOf(bad.getMessage()));
      }
    } else if (!method.text().equalsIgnoreCase("NONE")) {
      Value.Text meant = method.text().contains(".") && !file.text().contains(".") ? file : method;
      throw error(
          meant,
          "unknown method "
              + Messages.quote(meant.text())
              + "; write NONE or PROC(generator, ...)");
    } else if (file.text().isEmpty()) {
      throw error(name, Messages.quote(name.text()) + " names no file");
    }
    return new Entry(name, file, method.text(), null);
  }

  private static boolean isMethod(Value.Text column) {
    return METHOD.matcher(column.text()).matches();
  }

  private static GraphException error(Value.Text column, String message) {
    return new GraphException(column.position(), message);
  }
}
