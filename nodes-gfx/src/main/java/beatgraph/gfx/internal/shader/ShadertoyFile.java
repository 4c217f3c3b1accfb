package beatgraph.gfx.internal.shader;

import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Shadertoy's Image tab. The node's further settings name its buffers and its common text. */
final class ShadertoyFile implements ShaderFile {
  static final int CHANNELS = 4;

  private static final Map<String, String> STANDARD = standard();
  private static final String PRELUDE =
      """
      #define HW_PERFORMANCE 1
      out vec4 result_;
      """;
  private static final String ARRAYS =
      """
      #define iChannelResolution vec3[4](vec3(size_(iChannel0), 1), vec3(size_(iChannel1), 1), vec3(size_(iChannel2), 1), vec3(size_(iChannel3), 1))
      #define iChannelTime float[4](iTime, iTime, iTime, iTime)
      """;
  private static final String MAIN =
      """
      void main() {
        vec4 color_ = vec4(0.0, 0.0, 0.0, 1.0);
        mainImage(color_, gl_FragCoord.xy);
        result_ = %s;
      }
      """;

  /** One tab, ready to compile. */
  record ShadertoyTab(StandaloneShader code, Set<String> words) {}

  private final List<ShaderInput> uniforms;

  ShadertoyFile(GlslSource image) {
    uniforms =
        UniformScanner.scan(image).stream()
            .filter(
                each -> !STANDARD.containsKey(each.name()) && !each.name().startsWith("iChannel"))
            .toList();
  }

  private static Map<String, String> standard() {
    Map<String, String> types = new TreeMap<>();
    Stream.of("iTime", "iGlobalTime", "iTimeDelta", "iFrameRate", "iSampleRate")
        .forEach(name -> types.put(name, "float"));
    IntStream.range(0, CHANNELS).forEach(i -> types.put("iChannel" + i, "sampler2D"));
    types.putAll(Map.of("iResolution", "vec3", "iFrame", "int", "iMouse", "vec4", "iDate", "vec4"));
    return types;
  }

  /**
   * Wraps a tab. A shader that was ported from Shadertoy may declare some of the uniforms itself.
   */
  static ShadertoyTab tab(GlslSource code, boolean isImage) {
    Set<String> own = GlslScanner.globalNames(GlslScanner.tokens(code.text()));
    StringBuilder before = new StringBuilder(PRELUDE);
    STANDARD.forEach(
        (name, type) ->
            before.append(own.contains(name) ? "" : "uniform " + type + " " + name + ";\n"));
    ARRAYS
        .lines()
        .filter(line -> own.stream().noneMatch(name -> line.startsWith("#define " + name + " ")))
        .forEach(line -> before.append(line).append('\n'));
    String main = MAIN.replace("%s", isImage ? "vec4(clamp(color_.rgb, 0.0, 1.0), 1.0)" : "color_");
    GlslSource whole = CoreProfileRewriter.modernize(before.toString(), code, main, Map.of());
    return new ShadertoyTab(
        new StandaloneShader(whole, null, StandaloneShader.QuadBlending.REPLACE),
        CoreProfileRewriter.words(code));
  }

  @Override
  public PassBuilder declare(ShaderNode node, Setup setup) {
    return new ShadertoyPassBuilder(node, uniforms, setup);
  }
}
