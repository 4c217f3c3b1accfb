package beatgraph.gfx.internal.shader;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.Past;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.pipeline.pass.DataTexture;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds one node's Shadertoy passes: buffers A to D, then the image. */
final class ShadertoyPassBuilder implements ShaderFile.PassBuilder {
  private static final List<String> BUFFERS = List.of("A", "B", "C", "D");
  private static final String AUDIO = "audio";
  private static final List<String> ROUTES =
      List.of("A", "B", "C", "D", "0", "1", "2", "3", AUDIO, "-");
  private static final String ROUTE_HELP = "What iChannel0 to 3 hold, as in \"A 0 audio\", for ";

  private final ShaderNode node;
  private final UniformBindings bindings = new UniformBindings();
  private final List<ImageIn> images = new ArrayList<>();

  /** The buffers' tabs, and then the image's. */
  private final List<FileIn> files = new ArrayList<>();

  private final List<TextIn> routes = new ArrayList<>();
  private final FileIn common;
  private final HeardIn audio;
  private final Map<String, NodeTexture> nodeTextures = new TreeMap<>();
  private final Map<String, Pass> drawn = new TreeMap<>();
  private @Nullable DataTexture sound;

  ShadertoyPassBuilder(ShaderNode node, List<ShaderInput> uniforms, Setup setup) {
    this.node = node;
    for (int i = 0; i < ShadertoyFile.CHANNELS; i++) {
      images.add(node.imageInput("iChannel" + i, "An image for this channel. It is tiled."));
      files.add(node.fileInput("buffer" + BUFFERS.get(i), "The file of this buffer's tab."));
      routes.add(node.textSetting("channels" + BUFFERS.get(i), ROUTE_HELP + "this buffer."));
    }
    files.add(node.mainFile());
    routes.add(node.textSetting("channels", ROUTE_HELP + "the image."));
    common = node.fileInput("common", "The file of the Common tab.");
    audio = node.soundInput(AUDIO, "The sound of the audio texture.");
    ShaderInput mouse =
        new ShaderInput(
            "vec4", "iMouse", false, List.of(), 0, 0, "The mouse, in pixels.", setup.position());
    Stream.concat(Stream.of(mouse), uniforms.stream())
        .forEach(each -> node.declare(each, null, bindings, setup));
  }

  @Override
  public List<Pass> passes(Setup setup) {
    for (int i = 0; i < BUFFERS.size(); i++) {
      if (files.get(i).isSet()) {
        nodeTextures.put(
            BUFFERS.get(i), new NodeTexture(setup.id(), BUFFERS.get(i), true, node.frames()));
      }
    }
    List<Pass> passes = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      boolean isImage = i == BUFFERS.size();
      ShadertoyFile.ShadertoyTab tab = read(files.get(i), isImage, setup);
      if (tab != null) {
        List<TextureInput> samplers = channels(tab, routes.get(i), setup);
        // Reading every buffer makes sure that each is drawn, even one that is read only a frame
        // later.
        drawn.forEach((name, pass) -> samplers.add(TextureInput.of("buffer_" + name, () -> pass)));
        Pass pass = new Pass(tab.code(), Pass.NOTHING, uniforms(tab.words(), setup), samplers);
        passes.add(pass);
        if (!isImage) {
          drawn.put(BUFFERS.get(i), pass.into(requireNonNull(nodeTextures.get(BUFFERS.get(i)))));
        }
      }
    }
    return passes;
  }

  private ShadertoyFile.@Nullable ShadertoyTab read(FileIn file, boolean isImage, Setup setup) {
    Function<ShaderSources, ShadertoyFile.ShadertoyTab> parser =
        sources -> {
          Stream<Path> paths = Stream.concat(common.path().stream(), file.path().stream());
          return ShadertoyFile.tab(GlslSource.join(paths.map(sources::code).toList()), isImage);
        };
    return ShaderSources.parse(
            setup, file, isImage + " " + common.path(), ShadertoyFile.ShadertoyTab.class, parser)
        .orElse(null);
  }

  private List<Uniform> uniforms(Set<String> words, Setup setup) {
    Past past = node.frames();
    List<Uniform> all = new ArrayList<>(bindings.uniforms());
    all.addAll(
        List.of(
            Uniform.ofSize("iResolution", Uniform.UniformType.VEC3, Pass.PassSize.WHOLE),
            Uniform.of("iTime", node.seconds()),
            Uniform.of("iGlobalTime", node.seconds()),
            Uniform.of("iTimeDelta", () -> 1 / past.fps()),
            Uniform.of("iFrameRate", past::fps),
            UniformBindings.constant("iSampleRate", Uniform.UniformType.FLOAT, setup.sampleRate()),
            UniformBindings.frame("iFrame", past),
            UniformBindings.date("iDate", 0, node.seconds())));
    all.removeIf(
        each ->
            !words.contains(each.name())
                && !(each.name().equals("iTime") && words.contains("iChannelTime")));
    return all;
  }

  private List<TextureInput> channels(ShadertoyFile.ShadertoyTab tab, TextIn route, Setup setup) {
    List<String> written =
        Pattern.compile("[\\s,]+")
            .splitAsStream(route.get())
            .filter(word -> !word.isEmpty())
            .toList();
    if (written.size() > ShadertoyFile.CHANNELS) {
      setup.error(route, "there are only four channels");
    }
    List<TextureInput> samplers = new ArrayList<>(bindings.samplers());
    for (int i = 0; i < ShadertoyFile.CHANNELS; i++) {
      String asked = i < written.size() ? written.get(i) : usualRoute(i);
      String from = ROUTES.stream().filter(asked::equalsIgnoreCase).findFirst().orElse(null);
      if (from == null) {
        setup.error(
            route,
            "unknown channel " + Messages.quote(asked) + "; write A to D, 0 to 3, audio or -");
      } else if (BUFFERS.contains(from) && !nodeTextures.containsKey(from)) {
        setup.error(route, "it names buffer " + from + ", but \"buffer" + from + "\" is not set");
      } else {
        // An unused channel must not take the input picture, or the shader would be a post effect.
        boolean isUsed =
            tab.words().contains("iChannel" + i)
                || (tab.words().contains("iChannelResolution")
                    && (i < written.size() || images.get(i).isSet()));
        samplers.add(channel("iChannel" + i, isUsed ? from : "-", setup));
      }
    }
    return samplers;
  }

  private String usualRoute(int channel) {
    if (images.get(channel).isSet()) {
      return Integer.toString(channel);
    }
    return nodeTextures.containsKey(BUFFERS.get(channel))
        ? BUFFERS.get(channel)
        : audio.isSet() ? AUDIO : Integer.toString(channel);
  }

  private TextureInput channel(String name, String from, Setup setup) {
    Pass buffer = drawn.get(from);
    NodeTexture later = nodeTextures.get(from);
    if (buffer != null) {
      return TextureInput.of(name, () -> buffer);
    } else if (later != null) {
      return TextureInput.ofLastFrame(name, later);
    } else if (from.equals(AUDIO)) {
      sound =
          sound == null
              ? SoundTextures.shadertoy(audio, node.seconds(), setup.sampleRate())
              : sound;
      return TextureInput.ofTable(name, sound);
    } else if (from.equals("-")) {
      return TextureInput.of(name, Pass.NOTHING);
    }
    ImageIn port = images.get(Integer.parseInt(from));
    Supplier<@Nullable Picture> picture = node.pictureAt(port);
    return port.isSet() ? TextureInput.ofTiled(name, picture) : TextureInput.of(name, picture);
  }
}
