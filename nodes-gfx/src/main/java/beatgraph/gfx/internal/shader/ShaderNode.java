package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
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
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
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
public final class ShaderNode extends PictureNode {
  private static final Set<String> SOURCES = Set.of("source", "inputImage", "iChannel0");
  private static final Set<String> OWN_KEYS =
      Set.of("type", "file", "in", "intensity", "testcard", "uniforms");

  private final FileIn file =
      file("file").required().help("A fragment shader: plain GLSL, Shadertoy or ISF.");
  private final FlagIn testCard =
      flag("testCard", false).setting().help("Whether each unwired image input gets a test card.");
  private final Set<String> taken = new HashSet<>(OWN_KEYS);
  private final List<Pass> passes = new ArrayList<>();
  private ShaderFile.@Nullable PassBuilder builder;
  private @Nullable Pass own;
  private @Nullable Pass overInput;
  private @Nullable ImageIn source;
  private int cards;

  /** Declares the ports that every shader has. */
  public ShaderNode() {
    intensity.help("The uniform of that name.");
  }

  @Override
  public void declare(Setup setup) {
    ShaderSources.parse(
            setup,
            file,
            "shader",
            ShaderFile.class,
            sources -> ShaderFile.read(file.path().orElseThrow(), sources))
        .ifPresent(shader -> builder = shader.declare(this, setup));
  }

  /**
   * Declares a uniform's input. While that is not set, the uniform gets its standard value, if any.
   */
  void declare(
      ShaderInput uniform, @Nullable Uniform standard, UniformBindings bindings, Setup setup) {
    String name = uniform.name();
    String type = uniform.type();
    if (type.equals("sampler2D")) {
      ImageIn port = imageInput(name, uniform.help());
      bindings.addSampler(() -> TextureInput.of(name, pictureAt(port)));
      return;
    }
    boolean isIntensity = name.equals("intensity") && type.equals("float");
    if (isIntensity && !uniform.hasInitialiser()) {
      bindings.add(() -> Uniform.of(name, Uniform.UniformType.FLOAT, intensity));
      return;
    }
    BoundUniform bound = input(uniform, inputName(name));
    if (bound != null) {
      bound.port.help(uniform.help());
      Uniform otherwise = standard == null && uniform.isDefaultKnown() ? bound.uniform : standard;
      Uniform shared = Uniform.of(name, Uniform.UniformType.FLOAT, intensity);
      bindings.add(
          () ->
              bound.port.isSet()
                  ? bound.uniform
                  : isIntensity && intensity.isSet() ? shared : otherwise);
    } else if (!uniform.hasInitialiser()) {
      String message =
          "the uniform "
              + Messages.quote(name)
              + " is of type "
              + type
              + ", which cannot be an input; use float, int, bool, vec2, vec3, vec4 or sampler2D";
      setup.report(Problem.warning(uniform.position(), message));
    }
  }

  private record BoundUniform(Input<?> port, Uniform uniform) {}

  private @Nullable BoundUniform input(ShaderInput uniform, String input) {
    String name = uniform.name();
    switch (uniform.type()) {
      case "float", "int" -> {
        NumberIn port = number(input, uniform.initial(0)).range(uniform.min(), uniform.max());
        boolean isWhole = uniform.type().equals("int");
        return new BoundUniform(
            port,
            Uniform.of(
                name,
                isWhole ? Uniform.UniformType.INT : Uniform.UniformType.FLOAT,
                isWhole ? port.whole() : port));
      }
      case "bool" -> {
        FlagIn port = flag(input, uniform.initial(0) != 0);
        return new BoundUniform(port, Uniform.of(name, port));
      }
      case "vec2", "vec3", "vec4" -> {
        Uniform.UniformType type =
            Uniform.UniformType.valueOf(uniform.type().toUpperCase(Locale.ROOT));
        VectorIn port =
            vector(input, IntStream.range(0, type.size()).mapToDouble(uniform::initial).toArray());
        return new BoundUniform(port, Uniform.of(name, type, port));
      }
      case "color" -> {
        VectorIn port =
            color(
                input,
                uniform.initial(0),
                uniform.initial(1),
                uniform.initial(2),
                uniform.initial(3));
        return new BoundUniform(port, Uniform.of(name, Uniform.UniformType.VEC4, port));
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

  /** Returns what an image input shows: its wire, or else the input picture or a test card. */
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
        List.of(
            UniformBindings.constant("card", Uniform.UniformType.FLOAT, cards++),
            Uniform.of("time", seconds()));
    Pass card =
        new Pass(
            FusableSnippet.load(ShaderNode.class, "card.glsl"), Pass.NOTHING, uniforms, List.of());
    passes.add(card);
    return () -> card;
  }

  @Override
  public void prepare(Setup setup) {
    List<Pass> made = builder == null ? List.of() : builder.passes(setup);
    if (made.isEmpty()) {
      return;
    }
    passes.addAll(made);
    Pass last = made.get(made.size() - 1);
    own = last;
    if (source == null) {
      overInput =
          new Pass(
              FusableSnippet.load(ShaderNode.class, "layer.glsl"),
              in::get,
              List.of(),
              List.of(TextureInput.of("layer", () -> last)));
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
