package beatgraph.gfx.internal.effects.generator;

import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** A picture from a file. */
public final class Image extends PictureNode {
  private enum ImageFit {
    COVER,
    CONTAIN,
    STRETCH,
    ACTUAL
  }

  /**
   * A cache entry shared by the image nodes of one file. It is separate from other nodes' bitmaps,
   * which are never evicted.
   */
  private record SharedBitmap(Bitmap bitmap) {
    static SharedBitmap read(Path file) throws IOException {
      return new SharedBitmap(Bitmap.open(file));
    }
  }

  private static final double LINES = 720;

  private final FileIn file =
      file("file").required().help("A PNG, JPEG, GIF, BMP, TGA, PSD, HDR or PNM file.");
  private final ChoiceIn<ImageFit> fit =
      choice("fit", ImageFit.COVER)
          .help(
              "cover fills the frame and crops; contain shows it all; stretch does both;"
                  + " actual keeps its size in pixels, at 720 lines.");
  private final Matrix3x2d matrix = new Matrix3x2d();
  private @Nullable Pass pass;

  /** Declares the ports. */
  public Image() {
    intensity.help("The opacity.");
  }

  @Override
  public void prepare(Setup setup) {
    Optional<Bitmap> bitmap =
        file.texture()
            .map(Bitmap::of)
            .or(
                () ->
                    setup
                        .load(file, SharedBitmap.class, SharedBitmap::read)
                        .map(SharedBitmap::bitmap));
    bitmap.ifPresent(found -> setup.use(file, found.pixels()));
    pass = bitmap.map(this::passOf).orElse(null);
  }

  private Pass passOf(Bitmap bitmap) {
    Uniform.UniformReader toImage =
        (into, at, width, height) -> toImage(bitmap, width, height).get(into, at);
    return new Pass(
        FusableSnippet.load(Image.class, "image.glsl"),
        in::get,
        List.of(
            Uniform.of("intensity", Uniform.UniformType.FLOAT, intensity),
            new Uniform("toImage", Uniform.UniformType.MAT3X2, toImage, fit::isConstant)),
        List.of(TextureInput.ofBitmap("bitmap", bitmap)));
  }

  /** Maps the frame's uv to the bitmap's, whose rows run downward. */
  private Matrix3x2d toImage(Bitmap bitmap, int width, int height) {
    boolean isSideways = bitmap.orientation().isSideways();
    double across = (double) width / (isSideways ? bitmap.height() : bitmap.width());
    double up = (double) height / (isSideways ? bitmap.width() : bitmap.height());
    bitmap.orientation().toStored(matrix);
    switch (fit.get()) {
      case COVER -> matrix.scale(across, up).scale(1 / Math.max(across, up));
      case CONTAIN -> matrix.scale(across, up).scale(1 / Math.min(across, up));
      case ACTUAL -> matrix.scale(across, up).scale(LINES / height);
      case STRETCH -> {}
    }
    return matrix.scale(1, -1).translate(-0.5, -0.5);
  }

  @Override
  protected List<Pass> passes() {
    return pass == null ? List.of() : List.of(pass);
  }

  @Override
  protected @Nullable Picture drawnBy(int width, int height) {
    return pass == null ? in.get() : pass;
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
