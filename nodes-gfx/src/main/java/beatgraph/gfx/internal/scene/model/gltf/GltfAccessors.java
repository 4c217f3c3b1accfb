package beatgraph.gfx.internal.scene.model.gltf;

import beatgraph.core.graph.Limits;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorDatas;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;

/** Reads the numbers that accessors describe: packed or interleaved, dense or sparse. */
final class GltfAccessors {
  private static final Set<Integer> UNSIGNED =
      Set.of(
          GltfConstants.GL_UNSIGNED_BYTE,
          GltfConstants.GL_UNSIGNED_SHORT,
          GltfConstants.GL_UNSIGNED_INT);

  /** Reads one component of one element. */
  private interface ComponentReader {
    double get(int element, int component);
  }

  /** Receives the components of all elements, by their index in one flat array. */
  private interface ComponentSink {
    void set(int index, double value);
  }

  private final GltfValue root;
  private final List<ByteBuffer> buffers;

  /** A small file can ask for the same bytes, or for zeros, any number of times. */
  private long decodedBytes;

  GltfAccessors(GltfValue root, List<ByteBuffer> buffers) {
    this.root = root;
    this.buffers = buffers;
  }

  GltfValue accessor(GltfValue index) {
    return index.in(root.get("accessors"));
  }

  static int countOf(GltfValue accessor) {
    return accessor.get("count").count();
  }

  static int widthOf(GltfValue accessor) {
    return typeOf(accessor).getNumComponents();
  }

  private static ElementType typeOf(GltfValue accessor) {
    return accessor.get("type").choice(List.of(ElementType.values()));
  }

  /**
   * Counts this many 32-bit values against the size limit on an asset, and returns their number.
   */
  int claim(GltfValue by, long values) {
    decodedBytes += Float.BYTES * values;
    if (decodedBytes > Limits.ASSET_BYTES) {
      throw by.error("the model is past the limit of 1 GiB, decoded");
    }
    return (int) values;
  }

  /** Returns an accessor's elements, which must have this many components. */
  float[] floats(GltfValue accessor, int width) {
    float[] values = new float[claim(accessor, (long) countOf(accessor) * width)];
    read(accessor, width, values, 0, width);
    return values;
  }

  /** Writes the first components of each element, from an offset on and a stride apart. */
  void read(GltfValue accessor, int width, float[] into, int offset, int stride) {
    int type = accessor.get("componentType").count();
    double unit =
        !accessor.get("normalized").flag()
            ? 0
            : switch (type) {
              case GltfConstants.GL_BYTE -> Byte.MAX_VALUE;
              case GltfConstants.GL_UNSIGNED_BYTE -> 0xFF;
              case GltfConstants.GL_SHORT -> Short.MAX_VALUE;
              case GltfConstants.GL_UNSIGNED_SHORT -> 0xFFFF;
              default -> 0;
            };
    decode(
        accessor,
        width,
        offset,
        stride,
        (index, value) -> {
          if (!Double.isFinite(value)) {
            throw accessor.error("it holds a NaN or an infinity");
          }
          into[index] = (float) (unit == 0 ? value : Math.max(value / unit, -1));
        });
  }

  /** Returns an accessor's indices, checked against a number of vertices. */
  int[] indices(GltfValue accessor, int vertices) {
    requireUnsigned(accessor);
    int[] values = new int[claim(accessor, countOf(accessor))];
    decode(accessor, 1, 0, 1, (index, value) -> values[index] = checked(accessor, value, vertices));
    return values;
  }

  private static void requireUnsigned(GltfValue indices) {
    if (!UNSIGNED.contains(indices.get("componentType").count())) {
      throw indices.get("componentType").error("indices must be unsigned whole numbers");
    }
  }

  private static int checked(GltfValue owner, double index, int size) {
    if (index >= size) {
      throw owner.error(
          "the index " + (long) index + " is out of range: there are " + size + " elements");
    }
    return (int) index;
  }

  private void decode(GltfValue accessor, int width, int offset, int stride, ComponentSink sink) {
    if (widthOf(accessor) < width) {
      throw accessor
          .get("type")
          .error("expected " + width + " components, not " + widthOf(accessor));
    }
    int count = countOf(accessor);
    GltfValue component = accessor.get("componentType");
    if (accessor.get("bufferView").isPresent()) {
      ComponentReader dense = open(accessor, component, typeOf(accessor), count);
      for (int i = 0; i < count; i++) {
        for (int c = 0; c < width; c++) {
          sink.set(offset + stride * i + c, dense.get(i, c));
        }
      }
    }
    GltfValue sparse = accessor.get("sparse");
    if (sparse.isPresent()) {
      int changed = countOf(sparse);
      GltfValue places = sparse.get("indices");
      requireUnsigned(places);
      ComponentReader where =
          open(places, places.get("componentType"), ElementType.SCALAR, changed);
      ComponentReader what = open(sparse.get("values"), component, typeOf(accessor), changed);
      for (int i = 0; i < changed; i++) {
        int element = checked(places, where.get(i, 0), count);
        for (int c = 0; c < width; c++) {
          sink.set(offset + stride * element + c, what.get(i, c));
        }
      }
    }
  }

  private ComponentReader open(GltfValue owner, GltfValue component, ElementType type, int count) {
    int kind = component.count();
    if (!UNSIGNED.contains(kind)
        && kind != GltfConstants.GL_BYTE
        && kind != GltfConstants.GL_SHORT
        && kind != GltfConstants.GL_FLOAT) {
      throw component.error(kind + " is no component type");
    }
    ByteBuffer bytes = view(owner.get("bufferView"));
    int size = type.getByteStride(kind);
    int stride =
        Math.max(
            size, owner.get("bufferView").in(root.get("bufferViews")).get("byteStride").count(0));
    int start = owner.get("byteOffset").count(0);
    long end = start + (count - 1L) * stride + size;
    if (end > bytes.limit()) {
      throw owner.error(
          "it is out of range: it needs " + end + " bytes, and its view has " + bytes.limit());
    }
    AccessorData data = AccessorDatas.create(kind, bytes, start, count, type, stride);
    if (data instanceof AccessorFloatData floats) {
      return floats::get;
    } else if (data instanceof AccessorIntData ints) {
      return (element, c) -> (double) ints.getLong(element, c);
    }
    return data instanceof AccessorShortData shorts
        ? shorts::getInt
        : ((AccessorByteData) data)::getInt;
  }

  /** Returns the bytes of the buffer view with this index. */
  ByteBuffer view(GltfValue index) {
    GltfValue view = index.in(root.get("bufferViews"));
    ByteBuffer buffer = buffers.get(view.get("buffer").indexIn(root.get("buffers")));
    int start = view.get("byteOffset").count(0);
    int length = view.get("byteLength").count();
    if ((long) start + length > buffer.limit()) {
      throw view.error(
          "it is out of range: it ends at byte "
              + ((long) start + length)
              + ", and its buffer has "
              + buffer.limit());
    }
    return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
