package beatgraph.files.pack;

import static java.util.Objects.requireNonNull;

import beatgraph.core.asset.AssetList;
import beatgraph.core.asset.FileReference;
import beatgraph.core.asset.FileReference.Role;
import beatgraph.core.graph.Value;
import beatgraph.core.run.Program;
import beatgraph.core.text.TextFile;
import beatgraph.files.GraphFile;
import beatgraph.files.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/**
 * Chooses what goes into a pack, and under which names. The files keep their places relative to
 * each other, under the nearest folder that holds them all. The graph goes to the top as {@code
 * demo.json}, and any of its file names that no longer leads to its file is written anew.
 */
@SuppressWarnings("deprecation") // AssetList is deprecated for users only.
final class PackContents {
  private final Program program;

  /** The files by their absolute paths, each with the path that the program knows it by. */
  private final Map<Path, Path> files = new HashMap<>();

  private final Set<Path> lists = new HashSet<>();
  private final Set<String> assets = new HashSet<>();
  private final Path top;

  /** Stands before every name if a file would otherwise take the graph's. */
  private final String prefix;

  @SuppressWarnings("ArrayRecordComponent") // Items are never compared.
  record PackedFile(String name, long sourceBytes, byte[] content) {}

  PackContents(Program program) throws IOException {
    this.program = program;
    program.files().forEach(this::add);
    for (Map.Entry<Value, FileReference> named : program.references().entrySet()) {
      FileReference reference = named.getValue();
      add(reference.path());
      if (reference.role() == Role.ASSET_LIST) {
        lists.add(whole(reference.path()));
      } else if (reference.role() == Role.ASSET) {
        assets.add(
            named.getKey() instanceof Value.Text name ? name.text() : Json.write(named.getKey()));
      }
    }
    Path common = whole(program.graph().folder());
    for (Path file : files.keySet()) {
      if (!file.getFileSystem().equals(common.getFileSystem()) || new PackFile().accepts(file)) {
        throw new IOException("a pack cannot hold another pack; unpack that one first");
      }
      while (!file.startsWith(common)) {
        common = common.getParent();
        if (common == null) {
          throw new IOException(file + " lies on another drive than the graph");
        }
      }
    }
    top = common;
    boolean isTaken =
        files.keySet().stream()
            .anyMatch(file -> top.relativize(file).toString().equalsIgnoreCase(PackIndex.GRAPH));
    prefix = isTaken ? "files/" : "";
  }

  private void add(Path path) {
    Path file = GraphFile.fileOf(path);
    files.put(whole(file), file);
  }

  /** Returns the graph, and then the files with those of a kind together, which compresses best. */
  List<PackedFile> items() throws IOException {
    long total = 0;
    for (Path file : files.keySet()) {
      total += Files.size(file);
      PackIndex.checkSize(total);
    }
    List<PackedFile> items = new ArrayList<>();
    for (Path file : files.values()) {
      items.add(new PackedFile(nameOf(file), Files.size(file), minified(file)));
    }
    items.sort(
        Comparator.comparing((PackedFile item) -> TextMinifier.extensionOf(item.name))
            .thenComparing(PackedFile::name));
    Value root = program.graph().root();
    Value.Fields kept =
        new Value.Fields(
            program.graph().root().fields().stream()
                .filter(field -> !field.name().equalsIgnoreCase("$schema"))
                .toList(),
            root.position());
    byte[] graph = utf8(JsonFormatter.compact(relinked(kept, top, prefix)));
    Path source = top.getFileSystem().getPath(root.position().file());
    items.add(
        0,
        new PackedFile(
            PackIndex.GRAPH,
            Files.isRegularFile(source) ? Files.size(source) : graph.length,
            graph));
    return items;
  }

  private byte[] minified(Path file) throws IOException {
    Path folder = requireNonNull(whole(file).getParent());
    if (lists.contains(whole(file))) {
      return utf8(usedLinesOf(file, folder));
    } else if (TextMinifier.isJson(file)) {
      return utf8(JsonFormatter.compact(relinked(Json.read(TextFile.read(file)), folder, "")));
    }
    return TextMinifier.minify(file);
  }

  private String usedLinesOf(Path list, Path folder) {
    StringBuilder lines = new StringBuilder();
    for (AssetList.Entry entry : AssetList.read(list).entries()) {
      Path file = entry.texture() == null ? resolve(folder, entry.file().text()) : whole(list);
      if (assets.contains(entry.name().text())
          && files.containsKey(whole(GraphFile.fileOf(file)))) {
        String name = entry.texture() == null ? slashed(folder.relativize(file)) : "_";
        lines.append(String.join(",", column(entry.name().text()), entry.method(), column(name)));
        lines.append('\n');
      }
    }
    return lines.toString();
  }

  private static String column(String text) {
    return text.matches("[\\w./-]+") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Returns a value whose file names lead to their files from this folder. */
  private Value relinked(Value value, Path folder, String before) {
    if (value instanceof Value.Items list) {
      return new Value.Items(
          list.items().stream().map(item -> relinked(item, folder, before)).toList(),
          list.position());
    } else if (value instanceof Value.Fields object) {
      return new Value.Fields(
          object.fields().stream()
              .map(
                  field ->
                      new Value.Field(
                          field.name(), relinked(field.value(), folder, before), field.position()))
              .toList(),
          object.position());
    }
    FileReference reference = program.references().get(value);
    if (reference == null || reference.role() == Role.ASSET) {
      return value;
    }
    String name = before + slashed(folder.relativize(whole(reference.path())));
    // A name on its own could be taken for an asset, a wire or an expression.
    boolean isSame = value instanceof Value.Text text && text.text().equals(name);
    return isSame ? value : new Value.Text("./" + name, value.position());
  }

  private String nameOf(Path file) {
    return prefix + slashed(top.relativize(whole(file)));
  }

  private static Path resolve(Path folder, String name) {
    return folder.resolve(name.replace('\\', '/')).normalize();
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static String slashed(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .map(Path::toString)
        .collect(Collectors.joining("/"));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
