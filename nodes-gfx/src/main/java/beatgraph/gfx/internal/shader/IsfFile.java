package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An ISF shader, with all that its host declares for it. */
final class IsfFile implements ShaderFile {
  private static final Map<String, String> STANDARD =
      new TreeMap<>(
          Map.of(
              "PASSINDEX",
              "int",
              "RENDERSIZE",
              "vec2",
              "TIME",
              "float",
              "TIMEDELTA",
              "float",
              "FRAMEINDEX",
              "int",
              "DATE",
              "vec4"));
  private static final String COORDINATE = "isf_FragNormCoord";
  private static final String IMAGE_FUNCTIONS =
      """
      #define IMG_NORM_PIXEL read_
      #define IMG_PIXEL readPixel_
      #define IMG_SIZE size_
      #define IMG_THIS_PIXEL(image) read_(image, isf_FragNormCoord)
      #define IMG_THIS_NORM_PIXEL(image) read_(image, isf_FragNormCoord)
      #define texCoord_ vec4[1](vec4(isf_FragNormCoord, 0.0, 1.0))
      """;

  /** Hosts draw in 8 bits unless a pass asks for floats, and shaders count on the clipping. */
  private static final String FRAGMENT_MAIN =
      """
      uniform bool isClipped_;
      void main() {
        COLOR = vec4(0.0);
        main_();
        if (isClipped_) COLOR = clamp(mix(COLOR, vec4(0.0), isnan(COLOR)), 0.0, 1.0);
      }
      """;

  private static final String VERTEX_START =
      """
      #define CORNER_ vec2((0x32 >> gl_VertexID) & 1, (0x2c >> gl_VertexID) & 1)
      #define isf_vertShaderInit() (isf_FragNormCoord = CORNER_, gl_Position = vec4(2.0 * CORNER_ - 1.0, 0.0, 1.0))
      """;

  final Path path;
  final IsfHeader header;
  final StandaloneShader code;

  /** Every identifier in either shader. */
  final Set<String> words;

  IsfFile(Path path, IsfHeader header, ShaderSources sources) {
    this.path = path;
    this.header = header;
    GlslSource fragment = sources.code(path);
    String base = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    GlslSource vertex =
        Stream.of(".vs", ".vert")
            .map(ending -> path.resolveSibling(base + ending))
            .filter(companion -> sources.find(companion).isPresent())
            .findFirst()
            .map(sources::code)
            .orElse(GlslSource.generated("void main() { isf_vertShaderInit(); }", path.toString()));
    words = CoreProfileRewriter.words(GlslSource.join(List.of(fragment, vertex)));
    if (!CoreProfileRewriter.words(fragment).contains("main")) {
      throw new GraphException(
          new Position(path.toString(), 1, 1), "the shader has no \"void main()\"");
    }
    code =
        new StandaloneShader(
            fragment(fragment), vertex(vertex), StandaloneShader.QuadBlending.REPLACE);
  }

  /** Returns whether the shader reads an image, or its size. */
  boolean uses(String image) {
    return words.contains(image)
        || words.contains("_" + image + "_imgRect")
        || words.contains("_" + image + "_imgSize");
  }

  private GlslSource fragment(GlslSource code) {
    Matcher own = Pattern.compile("\\bout\\s+vec4\\s+(\\w+)\\s*;").matcher(code.text());
    boolean hasOutput =
        !words.contains("gl_FragColor") && !words.contains("gl_FragData") && own.find();
    String color = hasOutput ? own.group(1) : CoreProfileRewriter.COLOR;
    String before = (hasOutput ? "" : "out vec4 " + color + ";\n") + declarations(code, "in");
    Map<String, String> names = names("in");
    names.put("main", "main_");
    names.put("gl_TexCoord", "texCoord_");
    return CoreProfileRewriter.modernize(
        before, code, FRAGMENT_MAIN.replace("COLOR", color), names);
  }

  private GlslSource vertex(GlslSource code) {
    return CoreProfileRewriter.modernize(
        VERTEX_START + declarations(code, "out"), code, "", names("out"));
  }

  private static Map<String, String> names(String varying) {
    return new HashMap<>(
        Map.of(
            "varying",
            varying,
            "vv_FragNormCoord",
            COORDINATE,
            "vv_vertShaderInit",
            "isf_vertShaderInit"));
  }

  /** Omits the declarations that the shader already has. */
  private String declarations(GlslSource code, String varying) {
    Map<String, String> types = new LinkedHashMap<>(STANDARD);
    for (ShaderInput input : header.inputs()) {
      types.put(
          input.name(),
          input.type().startsWith("audio") ? "sampler2D" : input.type().replace("color", "vec4"));
    }
    header.imports().forEach(each -> types.put(each.name(), "sampler2D"));
    header.passes().forEach(each -> types.put(each.target(), "sampler2D"));
    types.remove("");
    Set<String> own = GlslScanner.globalNames(GlslScanner.tokens(code.text()));
    boolean hasCoordinate = own.contains(COORDINATE) || own.contains("vv_FragNormCoord");
    StringBuilder text = new StringBuilder(IMAGE_FUNCTIONS);
    // A negative base is undefined. Shaders rely on the hosts that give a number for it.
    text.append(own.contains("pow") ? "" : "#define pow(x, y) pow(abs(x), y)\n");
    text.append(hasCoordinate ? "" : varying + " vec2 " + COORDINATE + ";\n");
    types.forEach(
        (name, type) -> {
          String free = CoreProfileRewriter.safeName(name);
          text.append(own.contains(name) ? "" : "uniform " + type + " " + free + ";\n");
          if (type.equals("sampler2D")) {
            text.append("#define _" + name + "_imgRect vec4(0.0, 0.0, size_(" + free + "))\n")
                .append("#define _" + name + "_imgSize size_(" + free + ")\n")
                .append("#define _" + name + "_flip false\n");
          }
        });
    return text.toString();
  }

  @Override
  public PassBuilder declare(ShaderNode node, Setup setup) {
    return new IsfPassBuilder(this, node, setup);
  }
}
