package beatgraph.gfx;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import beatgraph.gfx.internal.effects.compose.Blend;
import beatgraph.gfx.internal.effects.compose.Crossfade;
import beatgraph.gfx.internal.effects.compose.Feedback;
import beatgraph.gfx.internal.effects.compose.Kaleidoscope;
import beatgraph.gfx.internal.effects.compose.Mask;
import beatgraph.gfx.internal.effects.compose.Transform;
import beatgraph.gfx.internal.effects.compose.Wipe;
import beatgraph.gfx.internal.effects.generator.Ellipse;
import beatgraph.gfx.internal.effects.generator.FlashCube;
import beatgraph.gfx.internal.effects.generator.Heptagon;
import beatgraph.gfx.internal.effects.generator.Image;
import beatgraph.gfx.internal.effects.generator.Particles;
import beatgraph.gfx.internal.effects.generator.SolidColor;
import beatgraph.gfx.internal.effects.generator.Spray;
import beatgraph.gfx.internal.effects.post.Bloom;
import beatgraph.gfx.internal.effects.post.Blur;
import beatgraph.gfx.internal.effects.post.Chain;
import beatgraph.gfx.internal.effects.post.Chroma;
import beatgraph.gfx.internal.effects.post.Distort;
import beatgraph.gfx.internal.effects.post.Fade;
import beatgraph.gfx.internal.effects.post.Flash;
import beatgraph.gfx.internal.effects.post.Grade;
import beatgraph.gfx.internal.effects.post.Grain;
import beatgraph.gfx.internal.effects.post.Invert;
import beatgraph.gfx.internal.effects.post.Posterize;
import beatgraph.gfx.internal.effects.post.Solarize;
import beatgraph.gfx.internal.effects.post.Theme;
import beatgraph.gfx.internal.effects.post.Tonemap;
import beatgraph.gfx.internal.effects.post.Vignette;
import beatgraph.gfx.internal.effects.texture.Fractal;
import beatgraph.gfx.internal.effects.texture.Gradient;
import beatgraph.gfx.internal.effects.texture.GridTexture;
import beatgraph.gfx.internal.effects.texture.NoiseTexture;
import beatgraph.gfx.internal.effects.texture.PeriodicNoise;
import beatgraph.gfx.internal.effects.texture.Sky;
import beatgraph.gfx.internal.effects.timeline.Timeline;
import beatgraph.gfx.internal.effects.visualizer.Oscilloscope;
import beatgraph.gfx.internal.effects.visualizer.SpectrumBars;
import beatgraph.gfx.internal.scene.node.Hybrid3d;
import beatgraph.gfx.internal.scene.node.Scene;
import beatgraph.gfx.internal.shader.ShaderNode;
import beatgraph.gfx.internal.text.TextNode;
import java.util.List;

/** The nodes that make and change pictures. Listing them loads no native library. */
public final class PictureCatalogue implements Catalogue {
  private static final List<NodeType> TYPES =
      List.of(
          NodeType.of("solid", SolidColor::new, "One colour all over."),
          NodeType.of("image", Image::new, "A picture from a file."),
          NodeType.of(
              "shader",
              ShaderNode::new,
              "A GLSL, Shadertoy or ISF shader, whose uniforms are inputs."),
          NodeType.of("heptagon", Heptagon::new, "A glowing, turning, pulsing seven-sided figure."),
          NodeType.of("particles", Particles::new, "A turning galaxy of sparks."),
          NodeType.of("spray", Spray::new, "Bursts of sparks on the beat."),
          NodeType.of("ellipse", Ellipse::new, "A glowing ellipse that travels a figure of eight."),
          NodeType.of("flashCube", FlashCube::new, "A big cube that flashes with the beat."),
          NodeType.of(
              "scene", Scene::new, "Shapes and meshes in 3D, with lights, shadows and bodies."),
          NodeType.of(
              "hybrid3d", Hybrid3d::new, "Bumpy shapes that circle and pulse over a grid floor."),
          NodeType.of(
              "text", TextNode::new, "Text, sharp at any size, with an outline and a glow."),
          NodeType.of(
              "scope", Oscilloscope::new, "An oscilloscope, which stands still on a steady note."),
          NodeType.of("spectrumBars", SpectrumBars::new, "The spectrum of a sound, as bars."),
          NodeType.of("noiseTexture", NoiseTexture::new, "Clouds of stirred noise."),
          NodeType.of("periodicNoise", PeriodicNoise::new, "Noise that tiles."),
          NodeType.of("grid", GridTexture::new, "Lines at even spaces, flat or as a floor."),
          NodeType.of("gradient", Gradient::new, "One colour running into another."),
          NodeType.of("fractal", Fractal::new, "A Julia set, or the Mandelbrot set."),
          NodeType.of("sky", Sky::new, "A sky over water, from noon to night."),
          NodeType.of("chain", Chain::new, "Effects in a row, each fed by the one before."),
          NodeType.of(
              "timeline", Timeline::new, "Effects arranged in time, from a .seq file or in JSON."),
          NodeType.of("blur", Blur::new, "A Gaussian blur."),
          NodeType.of("chroma", Chroma::new, "Pulls red and blue apart, as a cheap lens does."),
          NodeType.of("flash", Flash::new, "Flashes when its intensity passes a threshold."),
          NodeType.of("fade", Fade::new, "Mixes the picture toward a colour."),
          NodeType.of("solarize", Solarize::new, "Inverts the bright channels."),
          NodeType.of("distort", Distort::new, "Makes the picture ripple."),
          NodeType.of("theme", Theme::new, "Swings between a dark look and a light one."),
          NodeType.of("invert", Invert::new, "The negative."),
          NodeType.of("vignette", Vignette::new, "Shades the corners."),
          NodeType.of("grade", Grade::new, "Exposure, contrast, colour and a look."),
          NodeType.of("tonemap", Tonemap::new, "Brings strong light below white, as film does."),
          NodeType.of("posterize", Posterize::new, "Rounds the colours to a few levels."),
          NodeType.of("grain", Grain::new, "Film grain."),
          NodeType.of("bloom", Bloom::new, "Lets bright parts glow."),
          NodeType.of("blend", Blend::new, "Lays one picture over another, by a blend mode."),
          NodeType.of("mask", Mask::new, "Keeps the picture where another is bright."),
          NodeType.of("transform", Transform::new, "Moves, turns and scales the picture."),
          NodeType.of("crossfade", Crossfade::new, "Dissolves into another picture."),
          NodeType.of("wipe", Wipe::new, "Uncovers another picture behind a moving edge."),
          NodeType.of("kaleidoscope", Kaleidoscope::new, "Mirrors one wedge all round."),
          NodeType.of("feedback", Feedback::new, "Trails, made of its own last frame."));

  @Override
  public String title() {
    return "Picture";
  }

  @Override
  public List<NodeType> types() {
    return TYPES;
  }
}
