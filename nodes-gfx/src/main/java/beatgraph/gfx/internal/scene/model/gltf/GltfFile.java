package beatgraph.gfx.internal.scene.model.gltf;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.json.JsonReader;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.internal.scene.model.Model;
import beatgraph.gfx.internal.scene.model.ModelFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A glTF file's JSON, and the binary chunk if it is a GLB. */
public final class GltfFile {
  private static final int MAGIC = 0x46546C67;
  private static final int JSON = 0x4E4F534A;
  private static final int BINARY = 0x004E4942;
  private static final int HEADER = 12;
  private static final int CHUNK_HEADER = 8;

  private static final List<String> EXTENSIONS =
      List.of(
          "KHR_lights_punctual",
          "KHR_materials_emissive_strength",
          "KHR_materials_unlit",
          "KHR_mesh_quantization",
          "KHR_texture_transform");

  /** The bytes of a buffer. It compares by identity, which shows whether a file was read again. */
  private static final class BufferBytes {
    final ByteBuffer bytes;

    BufferBytes(ByteBuffer bytes) {
      this.bytes = bytes;
    }
  }

  private record DecodedModel(List<BufferBytes> from, Model model) {}

  private final Path path;
  private final GltfValue root;

  /** The embedded buffers, by index. */
  private final Map<Integer, BufferBytes> own = new HashMap<>();

  private volatile @Nullable DecodedModel decoded;

  private GltfFile(Path path, byte[] json, @Nullable ByteBuffer chunk) {
    this.path = path;
    TextFile text = TextFile.of(path.toString(), new String(json, TextFile.charsetOf(json)));
    Value.Fields fields = JsonReader.readForeign(text, 0, text.text().length(), "the model");
    root = new GltfValue(fields, "", fields.position());
    GltfValue version = root.get("asset").get("version");
    if (!version.text().strip().matches("2(\\.\\d+)?")) {
      throw version.error("only glTF 2 is read, not " + Messages.quote(version.text()));
    }
    for (GltfValue name : root.get("extensionsRequired").items()) {
      if (EXTENSIONS.stream().noneMatch(name.text()::equalsIgnoreCase)) {
        throw name.error(
            "the file requires the extension " + name.text() + ", which is not supported");
      }
    }
    for (int i = 0; i < root.get("buffers").size(); i++) {
      GltfValue uri = root.get("buffers").item(i).get("uri");
      ByteBuffer bytes =
          !uri.isPresent() && i == 0 && chunk != null ? chunk : GltfUris.embedded(uri);
      if (bytes != null) {
        own.put(i, new BufferBytes(bytes));
      }
    }
  }

  /**
   * Reads a file of either form, whatever its name.
   *
   * @throws GraphException if it is broken
   */
  public static GltfFile read(Path path) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(ModelFiles.bytesOf(path)).order(ByteOrder.LITTLE_ENDIAN);
    if (file.limit() < HEADER || file.getInt(0) != MAGIC) {
      return new GltfFile(path, file.array(), null);
    }
    Position whole = Position.of(path.toString());
    if (file.getInt(4) != 2) {
      throw new GraphException(whole, "only glTF 2 is read, not version " + file.getInt(4));
    }
    long end = Integer.toUnsignedLong(file.getInt(8));
    Map<Integer, ByteBuffer> chunks = new HashMap<>();
    for (int at = HEADER; at + CHUNK_HEADER <= end; at += CHUNK_HEADER + file.getInt(at)) {
      if (end > file.limit() || at + CHUNK_HEADER + Integer.toUnsignedLong(file.getInt(at)) > end) {
        throw new GraphException(whole, "the file is cut short, or a chunk's length is wrong");
      }
      chunks.putIfAbsent(file.getInt(at + 4), file.slice(at + CHUNK_HEADER, file.getInt(at)));
    }
    ByteBuffer json = chunks.get(JSON);
    if (json == null) {
      throw new GraphException(whole, "the file has no JSON chunk");
    }
    byte[] text = new byte[json.limit()];
    json.get(text);
    return new GltfFile(path, text, chunks.get(BINARY));
  }

  /** Returns the model. It is decoded again only if one of its buffers has changed. */
  public Model model(ModelFiles files) {
    List<BufferBytes> buffers =
        IntStream.range(0, root.get("buffers").size()).mapToObj(i -> bufferAt(i, files)).toList();
    DecodedModel known = decoded;
    if (known == null || !known.from.equals(buffers)) {
      GltfAccessors accessors =
          new GltfAccessors(root, buffers.stream().map(buffer -> buffer.bytes).toList());
      known = new DecodedModel(buffers, new GltfScene(path, root, accessors).model());
      decoded = known;
    }
    return known.model;
  }

  private BufferBytes bufferAt(int index, ModelFiles files) {
    GltfValue uri = root.get("buffers").item(index).get("uri");
    BufferBytes within = own.get(index);
    try {
      return within != null
          ? within
          : files.read(
              path,
              GltfUris.fileName(uri),
              BufferBytes.class,
              file -> new BufferBytes(ByteBuffer.wrap(ModelFiles.bytesOf(file))));
    } catch (IOException failure) {
      throw uri.error("cannot read " + Messages.quote(uri.text()) + ": " + Messages.cause(failure));
    }
  }
}
