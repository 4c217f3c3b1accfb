package beatgraph.gfx.internal.pipeline.pass;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.HeardIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.ImageOut;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Underlay;
import beatgraph.core.profile.Account;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node whose output picture is the node itself. It holds no OpenGL objects and draws nothing: a
 * painter asks it for passes, and reads their uniforms from the ports when it draws.
 */
public abstract class PictureNode extends Node implements Picture {
  /** The input picture. */
  protected final ImageIn in;

  private final @Nullable HeardIn sound;

  /** How strong the effect is. Each effect sets its own help text. */
  protected final NumberIn intensity;

  private final ImageOut out = imageOut("out").help("The picture.");

  private @Nullable Account account;

  protected PictureNode() {
    this(false);
  }

  /** For a node that listens, {@code in} is the sound and {@code over} is the input picture. */
  protected PictureNode(boolean listens) {
    sound = listens ? heard("in").help("The sound to show.") : null;
    in =
        image(listens ? "over" : "in")
            .piped()
            .help("The input picture. In a chain, it is the previous effect's output.");
    intensity = number("intensity", 1).atLeast(0).usually(0, 1).help("How strong the effect is.");
  }

  protected final HeardIn sound() {
    return requireNonNull(sound);
  }

  @Override
  public final void update() {
    refresh();
    out.set(this);
    Account now = Account.of(this);
    if (now != null && now != account) {
      account = now;
      for (Pass pass : passes()) {
        pass.chargeTo(now);
      }
    }
  }

  /** Is called when an input has changed, or time has moved for a node with a clock. */
  protected void refresh() {}

  /** Returns every pass that the node may ever draw, so that a painter can compile them ahead. */
  protected abstract List<Pass> passes();

  /**
   * Returns what draws the node now, at this size: its last pass, or another picture that it passes
   * through unchanged. It is called at every frame, and must not allocate.
   */
  protected abstract @Nullable Picture drawnBy(int width, int height);

  /**
   * Returns whether the node draws something of its own, which in a timeline goes below the post
   * effects.
   */
  protected boolean isScene() {
    return false;
  }

  /**
   * Returns whether {@link #drawnBy} can change as time passes. No shader is fused across such a
   * node.
   */
  protected boolean mayReroute() {
    return false;
  }

  /** Returns whether any picture lies below, other than a timeline's plain backdrop. */
  protected final boolean hasInput() {
    Picture below = in.get();
    while (below instanceof Underlay underlay) {
      below = underlay.get();
    }
    return below != null && !(below instanceof Backdrop);
  }

  /**
   * Returns whether a picture draws something of its own, and does not just process {@code input}.
   */
  public static boolean drawsScene(@Nullable Picture picture, Picture input) {
    Picture found = picture;
    while (found != input) {
      if (found instanceof Underlay underlay) {
        found = underlay.get();
      } else if (found instanceof PictureNode node && !node.isScene()) {
        found = node.in.get();
      } else {
        return true;
      }
    }
    return false;
  }
}
