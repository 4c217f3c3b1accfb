package beatgraph.gfx.internal.text;

import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.pipeline.pass.SegmentEffect;
import java.text.Normalizer;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Lines of text, with an outline and a glow. */
public final class TextNode extends SegmentEffect {
  private static final int MOST_LETTERS = 10_000;

  /** Half the width of the built-in font's strokes, in capital heights. */
  private static final double STROKE = 0.075;

  private enum TextAlign {
    LEFT,
    CENTER,
    RIGHT
  }

  private final TextIn text =
      text("text", "beatgraph").help("What it says. A line feed starts a new line.");
  private final FileIn file =
      file("font").help("A TrueType or OpenType file, in place of the built-in font.");
  private final NumberIn size =
      number("size", 0.14)
          .range(0.001, 100)
          .usually(0.02, 0.5)
          .help("A capital's height, in frame heights.");
  private final VectorIn position =
      vector("position", 0, 0)
          .help("Where it stands, in frame heights from the centre, with y up.");
  private final NumberIn angle =
      number("angle", 0).unit("rad").usually(-Math.PI, Math.PI).help("The turn, anticlockwise.");
  private final ChoiceIn<TextAlign> align =
      choice("align", TextAlign.CENTER).help("Which part of each line is at the position.");
  private final NumberIn spacing =
      number("spacing", 0)
          .range(-1, 100)
          .usually(-0.1, 1)
          .help("Extra space between letters, in capital heights.");
  private final NumberIn lineHeight =
      number("lineHeight", 1.7)
          .range(0, 100)
          .usually(1, 3)
          .help("The distance from one line to the next, in capital heights.");
  private final NumberIn weight =
      number("weight", 1).range(0, 10).usually(0.2, 2).help("How bold it is.");
  private final NumberIn outline =
      uniform(
          number("outline", 0)
              .unit("px")
              .range(0, 200)
              .usually(0, 12)
              .help("The outline's width, at 720 lines."));
  private final NumberIn glow =
      uniform(
          number("glow", 24)
              .unit("px")
              .range(0, 200)
              .usually(0, 60)
              .help("How far the glow reaches, at 720 lines."));
  private Font font = StrokeFont.INSTANCE;
  private @Nullable String given;
  private String shown = "";
  private double builtSpacing;
  private double builtLineHeight;
  private TextAlign builtAlign = TextAlign.CENTER;

  /** Declares the ports. */
  public TextNode() {
    super("text.glsl", false);
    intensity.help("The opacity.");
    uniform(color("color", 1, 1, 1, 1).help("The colour of the letters."));
    uniform(color("outlineColor", 0, 0, 0, 1).help("The colour of the outline."));
    uniform(color("glowColor", 0.25, 0.55, 1, 0.8).help("The colour of the glow."));
    uniform("grown", this::grown);
  }

  @Override
  public void prepare(Setup setup) {
    setup.load(file, TrueTypeFont.class, TrueTypeFont::read).ifPresent(loaded -> font = loaded);
    if (text.get().length() > MOST_LETTERS) {
      setup.error(text, "past the limit of 10,000 characters");
    }
    super.prepare(setup);
  }

  /** Returns how far beyond the segments a letter reaches, in frame heights. */
  private double grown() {
    return size.get() * STROKE * (font.isFilled() ? (weight.get() - 1) / 2 : weight.get());
  }

  @Override
  protected boolean buildSegments() {
    if (!text.get().equals(given)) {
      given = text.get();
      shown =
          Normalizer.normalize(
              given.substring(0, Math.min(given.length(), MOST_LETTERS)).replace("\r", ""),
              Normalizer.Form.NFC);
    } else if (spacing.get() == builtSpacing
        && lineHeight.get() == builtLineHeight
        && align.get() == builtAlign) {
      return false;
    }
    builtSpacing = spacing.get();
    builtLineHeight = lineHeight.get();
    builtAlign = align.get();
    clear();
    double baseline = -0.5;
    for (int at = shown.indexOf('\n'); at >= 0; at = shown.indexOf('\n', at + 1)) {
      baseline += builtLineHeight / 2;
    }
    for (int from = 0; from < shown.length(); baseline -= builtLineHeight) {
      int end = shown.indexOf('\n', from) < 0 ? shown.length() : shown.indexOf('\n', from);
      double width = setLine(from, end, 0, Double.NaN);
      setLine(from, end, -width * builtAlign.ordinal() / 2, baseline);
      from = end + 1;
    }
    return true;
  }

  /** Returns where a line ends. With no baseline, it is only measured. */
  private double setLine(int from, int end, double left, double baseline) {
    double x = left;
    for (int at = from; at < end; at = shown.offsetByCodePoints(at, 1)) {
      int letter = shown.codePointAt(at);
      x += at == from ? 0 : builtSpacing + font.kerning(shown.codePointBefore(at), letter);
      Font.Glyph glyph = font.glyph(letter);
      if (!Double.isNaN(baseline)) {
        add(glyph.segments, x, baseline);
      }
      x += glyph.advance;
    }
    return x;
  }

  private void add(double[] segments, double x, double y) {
    double right = Double.NEGATIVE_INFINITY;
    for (int i = 0; font.isFilled() && i < segments.length; i += 2) {
      right = Math.max(right, x + segments[i]);
    }
    for (int i = 0; i < segments.length; i += 4) {
      segment(
          x + segments[i], y + segments[i + 1], x + segments[i + 2], y + segments[i + 3], right);
    }
  }

  @Override
  protected double reach(int height) {
    return height * (Math.abs(grown()) + (outline.get() + glow.get()) / 720);
  }

  @Override
  protected void place(Matrix3x2d toFrame, double aspect) {
    toFrame.translate(position.get(0), position.get(1)).rotate(angle.get()).scale(size.get());
  }
}
