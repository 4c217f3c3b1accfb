package beatgraph.gfx.internal.nodes.shader;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.Input;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Past;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import beatgraph.core.node.VectorIn;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.PictureNode;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Uniform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plain GLSL, Shadertoy or ISF shader, each of whose uniforms is an input. */
public final class Shader extends PictureNode {
  private static final Set<String> SOURCES = Set.of("source", "inputImage", "iChannel0");
  private static final Set<String> OWN_KEYS =
      Set.of("type", "file", "in", "intensity", "testcard", "uniforms");

  private final FileIn file =
      file("file").required().help("A fragment shader: plain GLSL, Shadertoy or ISF.");
  private final FlagIn testCard =
      flag("testCard", false).setting().help("Whether each unwired image input gets a test card.");
  private final Set<String> taken = new HashSet<>(OWN_KEYS);
  private final List<Pass> passes = new ArrayList<>();
  private ShaderFile.@Nullable Rig rig;
  private @Nullable Pass own;
  private @Nullable Pass overInput;
  private @Nullable ImageIn source;
  private int cards;

  /** Declares the ports that every shader has. */
  public Shader() {
    intensity.help("The uniform of that name.");
  }

  @Override
  public void declare(Setup setup) {
    Sources.parse(
            setup,
            file,
            "shader",
            ShaderFile.class,
            sources -> ShaderFile.read(file.path().orElseThrow(), sources))
        .ifPresent(shader -> rig = shader.declare(this, setup));
  }

  /**
   * Declares a uniform's input. While the graph leaves that alone, it is fed any standard value.
   */
  void declare(Declaration uniform, @Nullable Uniform standard, Feeds feeds, Setup setup) {
    String name = uniform.name();
    String type = uniform.type();
    if (type.equals("sampler2D")) {
      ImageIn port = imageInput(name, uniform.help());
      feeds.addSampler(() -> Sampler.of(name, pictureAt(port)));
      return;
    }
    boolean isIntensity = name.equals("intensity") && type.equals("float");
    if (isIntensity && !uniform.hasInitialiser()) {
      feeds.add(() -> Uniform.of(name, Uniform.Type.FLOAT, intensity));
      return;
    }
    Fed fed = input(uniform, inputName(name));
    if (fed != null) {
      fed.port.help(uniform.help());
      Uniform otherwise = standard == null && uniform.isDefaultKnown() ? fed.uniform : standard;
      Uniform shared = Uniform.of(name, Uniform.Type.FLOAT, intensity);
      feeds.add(
          () ->
              fed.port.isSet()
                  ? fed.uniform
                  : isIntensity && intensity.isSet() ? shared : otherwise);
    } else if (!uniform.hasInitialiser()) {
      String message =
          "the uniform "
              + Words.quote(name)
              + " is of type "
              + type
              + ", which cannot be an input; use float, int, bool, vec2, vec3, vec4 or sampler2D";
      setup.report(Problem.warning(uniform.position(), message));
    }
  }

  private record Fed(Input<?> port, Uniform uniform) {}

  private @Nullable Fed input(Declaration uniform, String input) {
    String name = uniform.name();
    switch (uniform.type()) {
      case "float", "int" -> {
        NumberIn port = number(input, uniform.initial(0)).range(uniform.min(), uniform.max());
        boolean isWhole = uniform.type().equals("int");
        return new Fed(
            port,
            Uniform.of(
                name,
                isWhole ? Uniform.Type.INT : Uniform.Type.FLOAT,
                isWhole ? port.whole() : port));
      }
      case "bool" -> {
        FlagIn port = flag(input, uniform.initial(0) != 0);
        return new Fed(port, Uniform.of(name, port));
      }
      case "vec2", "vec3", "vec4" -> {
        Uniform.Type type = Uniform.Type.valueOf(uniform.type().toUpperCase(Locale.ROOT));
        VectorIn port =
            vector(input, IntStream.range(0, type.size()).mapToDouble(uniform::initial).toArray());
        return new Fed(port, Uniform.of(name, type, port));
      }
      case "color" -> {
        VectorIn port =
            color(
                input,
                uniform.initial(0),
                uniform.initial(1),
                uniform.initial(2),
                uniform.initial(3));
        return new Fed(port, Uniform.of(name, Uniform.Type.VEC4, port));
      }
      default -> {
        return null;
      }
    }
  }

  private String inputName(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT)) ? name : "uniforms." + name;
  }

  ImageIn imageInput(String name, String help) {
    return image(inputName(name)).help(help);
  }

  HeardIn soundInput(String name, String help) {
    return heard(inputName(name)).help(help);
  }

  FileIn mainFile() {
    return file;
  }

  FileIn fileInput(String name, String help) {
    return file(inputName(name)).help(help);
  }

  TextIn textSetting(String name, String help) {
    return text(inputName(name), "").setting().help(help);
  }

  DoubleSupplier seconds() {
    return clock()::seconds;
  }

  DoubleSupplier beats() {
    return beatClock()::beats;
  }

  Past frames() {
    return past();
  }

  /** Returns what an image input shows: its wire, or else the picture so far or a test card. */
  Supplier<@Nullable Picture> pictureAt(ImageIn port) {
    if (port.isSet()) {
      return port::get;
    }
    if (source == null && SOURCES.contains(port.name())) {
      source = port;
    }
    boolean isSource = port.equals(source);
    if (!testCard.get() || (isSource && in.isSet())) {
      return isSource ? in::get : Pass.NOTHING;
    }
    List<Uniform> uniforms =
        List.of(Feeds.constant("card", Uniform.Type.FLOAT, cards++), Uniform.of("time", seconds()));
    Pass card =
        new Pass(Snippet.load(Shader.class, "card.glsl"), Pass.NOTHING, uniforms, List.of());
    passes.add(card);
    return () -> card;
  }

  @Override
  public void prepare(Setup setup) {
    List<Pass> made = rig == null ? List.of() : rig.passes(setup);
    if (made.isEmpty()) {
      return;
    }
    passes.addAll(made);
    Pass last = made.get(made.size() - 1);
    own = last;
    if (source == null) {
      overInput =
          new Pass(
              Snippet.load(Shader.class, "layer.glsl"),
              in::get,
              List.of(),
              List.of(Sampler.of("layer", () -> last)));
      passes.add(overInput);
    }
  }

  @Override
  protected List<Pass> passes() {
    return passes;
  }

  @Override
  protected boolean isScene() {
    return source == null;
  }

  @Override
  protected @Nullable Picture drawnBy(int width, int height) {
    return overInput != null && in.get() != null ? overInput : own;
  }
}
