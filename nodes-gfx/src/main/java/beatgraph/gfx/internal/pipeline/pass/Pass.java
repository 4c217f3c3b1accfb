package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.core.node.Picture;
import beatgraph.core.node.Underlay;
import beatgraph.core.profile.Account;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a shader over the frame, with everything that it reads. */
public final class Pass implements Picture {
  /** The picture below, for a pass that has none. */
  public static final Supplier<@Nullable Picture> NOTHING = () -> null;

  /** Computes a pass's width and height from the frame's. */
  @FunctionalInterface
  public interface PassSize {
    /** The whole frame. */
    PassSize WHOLE = (axis, width, height) -> axis == 0 ? width : height;

    /** Returns the width (axis 0) or the height (axis 1) in pixels. */
    int pixels(int axis, int width, int height);
  }

  private final PassCode code;
  private final Supplier<@Nullable Picture> below;
  private final List<Uniform> uniforms;
  private final List<TextureInput> samplers;
  private final PassSize passSize;
  private @Nullable NodeTexture nodeTexture;
  private IntSupplier quads = () -> 1;
  private @Nullable Account account;

  /**
   * Creates a pass. The lists may grow until it is first prepared or drawn.
   *
   * @param below for {@link FusableSnippet} code, the picture whose pixel it gets
   * @param passSize how much of the frame it fills, from the lower left corner
   */
  public Pass(
      PassCode code,
      Supplier<@Nullable Picture> below,
      List<Uniform> uniforms,
      List<TextureInput> samplers,
      PassSize passSize) {
    this.code = code;
    this.below = below;
    this.uniforms = uniforms;
    this.samplers = samplers;
    this.passSize = passSize;
  }

  /** Creates a pass that fills the frame. */
  public Pass(
      PassCode code,
      Supplier<@Nullable Picture> below,
      List<Uniform> uniforms,
      List<TextureInput> samplers) {
    this(code, below, uniforms, samplers, PassSize.WHOLE);
  }

  /** Makes it draw into a node's own texture, which only samplers can read. */
  public Pass into(NodeTexture own) {
    nodeTexture = own;
    return this;
  }

  /** Sets how many quads its vertex shader makes. */
  public Pass withQuads(IntSupplier count) {
    quads = count;
    return this;
  }

  public @Nullable NodeTexture nodeTexture() {
    return nodeTexture;
  }

  /** Returns the profiler's account for its node; null if there is no profiler. */
  public @Nullable Account account() {
    return account;
  }

  void chargeTo(Account nodeAccount) {
    account = nodeAccount;
  }

  public int quads() {
    return quads.getAsInt();
  }

  /** Returns whether a picture resolves to its pass through a node that may reroute it. */
  public static boolean mayBeRerouted(@Nullable Picture picture, int width, int height) {
    Picture found = picture;
    while (found != null && !(found instanceof Pass)) {
      if (found instanceof PictureNode node && node.mayReroute()) {
        return true;
      }
      found = next(found, width, height);
    }
    return false;
  }

  private static @Nullable Picture next(Picture picture, int width, int height) {
    if (picture instanceof PictureNode node) {
      return node.drawnBy(width, height);
    } else if (picture instanceof Underlay underlay) {
      return underlay.get();
    } else if (picture instanceof Backdrop backdrop) {
      return backdrop.pass();
    }
    throw new IllegalArgumentException(picture.getClass().getName() + " does not extend Effect");
  }

  /** Returns the pass that draws a picture now; null if nothing does. */
  public static @Nullable Pass resolve(@Nullable Picture picture, int width, int height) {
    Picture found = picture;
    while (found != null && !(found instanceof Pass)) {
      found = next(found, width, height);
    }
    return (Pass) found;
  }

  /** Returns a picture's own passes, without those of its inputs. */
  public static List<Pass> allOf(Picture picture) {
    if (picture instanceof Backdrop backdrop) {
      return List.of(backdrop.pass());
    } else if (picture instanceof Pass pass) {
      return List.of(pass);
    }
    return picture instanceof PictureNode node ? node.passes() : List.of();
  }

  public PassCode code() {
    return code;
  }

  public List<Uniform> uniforms() {
    return uniforms;
  }

  public List<TextureInput> samplers() {
    return samplers;
  }

  public PassSize passSize() {
    return passSize;
  }

  /** Returns the number of inputs: the picture below, then one for each sampler. */
  public int inputCount() {
    return 1 + samplers.size();
  }

  /** Returns the picture at an input now. */
  public @Nullable Picture input(int index) {
    return index == 0 ? below.get() : samplers.get(index - 1).picture().get();
  }
}
