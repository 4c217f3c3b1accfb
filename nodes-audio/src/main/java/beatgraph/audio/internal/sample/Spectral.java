package beatgraph.audio.internal.sample;

import beatgraph.audio.internal.brush.BrushVoice;
import beatgraph.audio.internal.brush.PreparedDrawing;
import beatgraph.audio.internal.brush.StrokePath;
import beatgraph.audio.spectrogram.Drawing;
import beatgraph.audio.spectrogram.Spectrogram;
import beatgraph.audio.spectrogram.Stroke;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.Block;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a spectrogram or a drawing. Either is synthesised once, as the graph is loaded, unless the
 * drawing has strokes that move: then each note is synthesised as it sounds.
 */
public final class Spectral extends Sampler {
  private static final int MOST_MOVING = 1024;

  private final ListIn<StrokeControl> controls =
      list("strokes", StrokeControl::new)
          .help("Moves the named strokes of a brush file while they sound.");
  private PreparedDrawing prepared = new PreparedDrawing(List.of());

  /** For each stroke of the drawing, the index of the control that moves it, or -1. */
  private int[] controlOf = {};

  private static final class StrokeControl extends Ports {
    final TextIn name =
        text("name", "").setting().required().help("The name of one or more strokes.");
    final NumberIn gain =
        number("gain", 1)
            .atLeast(0)
            .usually(0, 2)
            .help("Scales their level, or how much an eraser takes.");
    final NumberIn transpose =
        number("transpose", 0)
            .unit("semitones")
            .range(-96, 96)
            .usually(-24, 24)
            .help("Moves them up.");
    final NumberIn width = number("width", 1).range(0, 4).help("Scales their width.");
  }

  private record SpectralContent(@Nullable Drawing drawing, SoundCache cache) {
    static SpectralContent read(Path path) throws IOException {
      if (Drawing.isNameOf(path)) {
        Drawing drawing = Drawing.read(path);
        return new SpectralContent(
            drawing, new SoundCache((rate, warnings) -> drawing.synthesize(rate)));
      }
      return new SpectralContent(
          null, new SoundCache((rate, warnings) -> Spectrogram.read(path).synthesize().at(rate)));
    }
  }

  public Spectral() {
    super("A .spec or .brush.json file.");
  }

  @Override
  void load(Setup setup) {
    SpectralContent content =
        setup.load(file, SpectralContent.class, SpectralContent::read).orElse(null);
    if (content == null) {
      return;
    }
    Drawing drawing = content.drawing();
    if (controls.size() == 0) {
      use(content.cache(), setup);
    } else if (drawing == null) {
      setup.error(controls, "only a .brush.json file has strokes");
    } else if (drawing.paths().stream().mapToInt(StrokePath::partials).sum() > MOST_MOVING) {
      setup.error(
          controls,
          "the drawing passes the limit of " + MOST_MOVING + " partials for one that moves");
    } else {
      prepared = new PreparedDrawing(drawing.paths());
      findStrokes(drawing.strokes().stream().map(Stroke::name).toList(), setup);
      use(
          () -> new BrushPlayhead(new BrushVoice(prepared, setup.sampleRate())),
          drawing.toJson().hashCode());
    }
  }

  private void findStrokes(List<String> names, Setup setup) {
    controlOf = new int[names.size()];
    Arrays.fill(controlOf, -1);
    for (int i = 0; i < controls.size(); i++) {
      TextIn name = controls.get(i).name;
      int[] found =
          IntStream.range(0, names.size())
              .filter(stroke -> names.get(stroke).equalsIgnoreCase(name.get()))
              .toArray();
      if (found.length == 0) {
        setup.error(
            name,
            Messages.unknown(
                "stroke",
                name.get(),
                names.stream().filter(known -> !known.isEmpty()).distinct().toList()));
      } else if (controlOf[found[0]] >= 0) {
        setup.error(name, Messages.quote(name.get()) + " is in the list twice");
      }
      for (int stroke : found) {
        controlOf[stroke] = i;
      }
    }
  }

  @Override
  protected void play(Block block) {
    for (int stroke = 0; stroke < controlOf.length; stroke++) {
      if (controlOf[stroke] >= 0) {
        StrokeControl control = controls.get(controlOf[stroke]);
        prepared.move(stroke, control.gain.get(), control.transpose.get(), control.width.get());
      }
    }
    super.play(block);
  }

  private record BrushPlayhead(BrushVoice voice) implements Playhead {
    @Override
    public void rewind() {
      voice.rewind();
    }

    @Override
    public boolean play(
        float[] left, float[] right, int from, int until, double position, double speed) {
      boolean goesOn = voice.play(left, from, until, position, speed);
      System.arraycopy(left, from, right, from, until - from);
      return goesOn;
    }

    @Override
    public void keep(Memory memory) {
      voice.keep(memory);
    }
  }
}
