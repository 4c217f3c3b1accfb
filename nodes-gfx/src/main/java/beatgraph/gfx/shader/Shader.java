package beatgraph.gfx.shader;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.Input;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.PictureNode;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Standalone;
import beatgraph.gfx.internal.pass.Uniform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plain GLSL fragment shader, each of whose uniforms is an input. */
public final class Shader extends PictureNode {
  private static final Set<String> SOURCES = Set.of("source", "inputImage", "iChannel0");
  private static final Set<String> OWN_KEYS = Set.of("type", "file", "in", "intensity", "uniforms");
  private static final String HELP = "A uniform of the shader.";

  /** A uniform, with what it is fed while the graph leaves its input alone. */
  private record Feed(Input<?> port, Uniform set, @Nullable Uniform unset) {}

  private record Channel(String name, ImageIn port) {}

  private final FileIn file = file("file").required().help("The GLSL fragment shader.");
  private final Set<String> taken = new HashSet<>(OWN_KEYS);
  private final List<Feed> feeds = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();
  private @Nullable Standalone code;
  private @Nullable Pass own;
  private @Nullable Pass overInput;

  /** Declares the ports that every shader has. */
  public Shader() {
    intensity.help("The uniform of that name.");
  }

  @Override
  public void declare(Setup setup) {
    setup
        .load(file, ShaderFile.class, ShaderFile::read)
        .ifPresent(
            shader -> {
              code = shader.code();
              shader.uniforms().forEach(uniform -> declare(uniform, setup));
            });
  }

  private void declare(Declaration uniform, Setup setup) {
    String name = uniform.name();
    String type = uniform.type() + (uniform.isArray() ? "[]" : "");
    if (name.equals("intensity") && type.equals("float")) {
      Uniform shared = Uniform.of(name, Uniform.Type.FLOAT, intensity);
      feeds.add(new Feed(intensity, shared, shared));
      return;
    }
    String input = taken.add(name.toLowerCase(Locale.ROOT)) ? name : "uniforms." + name;
    switch (type) {
      case "float" -> declareNumber(uniform, Uniform.Type.FLOAT, number(input, uniform.initial(0)));
      case "int" ->
          declareNumber(uniform, Uniform.Type.INT, number(input, uniform.initial(0)).whole());
      case "bool" -> {
        FlagIn port = flag(input, uniform.initial(0) != 0);
        feed(uniform, port, Uniform.of(name, port));
      }
      case "vec2" -> declareVector(uniform, Uniform.Type.VEC2, input);
      case "vec3" -> declareVector(uniform, Uniform.Type.VEC3, input);
      case "vec4" -> declareVector(uniform, Uniform.Type.VEC4, input);
      case "sampler2D" -> channels.add(new Channel(name, image(input).help(HELP)));
      default -> {
        if (!uniform.hasInitialiser()) {
          String message =
              "the uniform "
                  + Words.quote(name)
                  + " is of type "
                  + type
                  + ", which cannot be an input; use float, int, bool, vec2, vec3, vec4 or sampler2D";
          setup.report(Problem.warning(uniform.position(), message));
        }
      }
    }
  }

  private void declareNumber(Declaration uniform, Uniform.Type type, NumberIn port) {
    feed(uniform, port, Uniform.of(uniform.name(), type, port));
  }

  private void declareVector(Declaration uniform, Uniform.Type type, String input) {
    VectorIn port =
        vector(input, IntStream.range(0, type.size()).mapToDouble(uniform::initial).toArray());
    feed(uniform, port, Uniform.of(uniform.name(), type, port));
  }

  private void feed(Declaration declared, Input<?> port, Uniform set) {
    port.help(HELP);
    Uniform unset = standard(set.name(), set.type());
    feeds.add(new Feed(port, set, unset == null && declared.isDefaultKnown() ? set : unset));
  }

  /** Returns what a uniform with one of the standard names is fed; null for any other. */
  private @Nullable Uniform standard(String name, Uniform.Type type) {
    Uniform.Reader size =
        (into, at, width, height) -> {
          for (int i = 0; i < type.size(); i++) {
            into[at + i] = i == 0 ? width : i == 1 ? height : 1;
          }
        };
    Uniform.Reader aspect = (into, at, width, height) -> into[at] = (double) width / height;
    return switch (type.glsl() + " " + name) {
      case "float time" -> Uniform.of(name, clock()::seconds);
      case "float beat" -> Uniform.of(name, beatClock()::beats);
      case "float aspect" -> new Uniform(name, type, aspect, () -> true);
      case "vec2 resolution", "vec3 resolution" -> new Uniform(name, type, size, () -> true);
      default -> null;
    };
  }

  @Override
  public void prepare(Setup setup) {
    if (code == null) {
      return;
    }
    List<Uniform> uniforms = new ArrayList<>();
    for (Feed feed : feeds) {
      Uniform uniform = feed.port().isSet() ? feed.set() : feed.unset();
      if (uniform != null) {
        uniforms.add(uniform);
      }
    }
    List<Sampler> samplers = new ArrayList<>();
    boolean isScene = true;
    for (Channel channel : channels) {
      boolean isSource = isScene && SOURCES.contains(channel.name()) && !channel.port().isSet();
      samplers.add(Sampler.of(channel.name(), (isSource ? in : channel.port())::get));
      isScene &= !isSource;
    }
    Pass pass = new Pass(code, Pass.NOTHING, uniforms, samplers);
    own = pass;
    if (isScene) {
      overInput =
          new Pass(
              Snippet.load(Shader.class, "layer.glsl"),
              in::get,
              List.of(),
              List.of(Sampler.of("layer", () -> pass)));
    }
  }

  @Override
  protected List<Pass> passes() {
    return Stream.of(own, overInput).filter(Objects::nonNull).toList();
  }

  @Override
  protected @Nullable Picture drawnBy(int width, int height) {
    return overInput != null && in.get() != null ? overInput : own;
  }
}
