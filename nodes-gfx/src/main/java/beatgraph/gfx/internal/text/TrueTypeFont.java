package beatgraph.gfx.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.joml.Vector2d;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTTVertex;
import org.lwjgl.stb.STBTruetype;

/** The outlines in a TrueType or OpenType file. */
final class TrueTypeFont implements Font {
  private static final int MOST_BYTES = 64 << 20;
  private static final int SEGMENTS_A_CURVE = 8;
  private static final Set<String> TAGS = Set.of("\0\1\0\0", "true", "OTTO", "ttcf");

  /** stb reads from this memory for as long as the font lives. */
  private final ByteBuffer data;

  private final STBTTFontinfo info = STBTTFontinfo.create();
  private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
  private final double scale;

  private TrueTypeFont(byte[] bytes) throws IOException {
    data = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
    if (!STBTruetype.stbtt_InitFont(info, data, checkedStart())) {
      throw new IOException("the font has no outlines, or no table of Unicode characters");
    }
    int[] top = {0};
    boolean hasCapital =
        STBTruetype.stbtt_GetCodepointBox(info, 'H', new int[1], new int[1], new int[1], top)
            && top[0] > 0;
    scale = hasCapital ? 1.0 / top[0] : STBTruetype.stbtt_ScaleForMappingEmToPixels(info, 1.4f);
  }

  static TrueTypeFont read(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new IOException("the font is larger than the limit of 64 MiB");
    }
    byte[] bytes = Files.readAllBytes(file);
    if (bytes.length < 16 || !TAGS.contains(new String(bytes, 0, 4, StandardCharsets.ISO_8859_1))) {
      throw new IOException("not a TrueType or OpenType font");
    }
    return new TrueTypeFont(bytes);
  }

  /** Returns where the first font starts. stb checks no bounds, so the tables are checked here. */
  private int checkedStart() throws IOException {
    try {
      int start = data.get(1) == 't' ? data.getInt(12) : 0;
      for (int table = 0; table < data.getChar(start + 4); table++) {
        int entry = start + 12 + 16 * table;
        Objects.checkFromIndexSize(data.getInt(entry + 8), data.getInt(entry + 12), data.limit());
      }
      return start;
    } catch (IndexOutOfBoundsException beyond) {
      throw new IOException("the font is damaged or cut short", beyond);
    }
  }

  @Override
  public Glyph glyph(int codePoint) {
    return glyphs.computeIfAbsent(codePoint == '\t' ? ' ' : codePoint, this::outline);
  }

  private Glyph outline(int codePoint) {
    DoubleStream.Builder segments = DoubleStream.builder();
    STBTTVertex.Buffer shape = STBTruetype.stbtt_GetCodepointShape(info, codePoint);
    Vector2d pen = new Vector2d();
    for (int i = 0; shape != null && i < shape.limit(); i++) {
      STBTTVertex vertex = shape.get(i);
      List<Vector2d> points = new ArrayList<>(List.of(pen));
      if (vertex.type() == STBTruetype.STBTT_vcurve || vertex.type() == STBTruetype.STBTT_vcubic) {
        points.add(new Vector2d(vertex.cx(), vertex.cy()));
      }
      if (vertex.type() == STBTruetype.STBTT_vcubic) {
        points.add(new Vector2d(vertex.cx1(), vertex.cy1()));
      }
      pen = new Vector2d(vertex.x(), vertex.y());
      points.add(pen);
      int steps =
          vertex.type() == STBTruetype.STBTT_vmove ? 0 : points.size() == 2 ? 1 : SEGMENTS_A_CURVE;
      for (int step = 0; step < steps; step++) {
        Vector2d from = bezier(points, (double) step / steps).mul(scale);
        Vector2d to = bezier(points, (step + 1.0) / steps).mul(scale);
        segments.add(from.x).add(from.y).add(to.x).add(to.y);
      }
    }
    if (shape != null) {
      STBTruetype.stbtt_FreeShape(info, shape);
    }
    int[] advance = {0};
    STBTruetype.stbtt_GetCodepointHMetrics(info, codePoint, advance, new int[1]);
    return new Glyph(segments.build().toArray(), advance[0] * scale);
  }

  private static Vector2d bezier(List<Vector2d> points, double t) {
    return points.size() == 1
        ? new Vector2d(points.get(0))
        : bezier(points.subList(0, points.size() - 1), t)
            .lerp(bezier(points.subList(1, points.size()), t), t);
  }

  @Override
  public double kerning(int left, int right) {
    return STBTruetype.stbtt_GetCodepointKernAdvance(info, left, right) * scale;
  }

  @Override
  public boolean isFilled() {
    return true;
  }
}
