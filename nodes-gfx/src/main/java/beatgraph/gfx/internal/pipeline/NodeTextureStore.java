package beatgraph.gfx.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL30C.GL_RGBA16F;
import static org.lwjgl.opengl.GL30C.GL_RGBA32F;

import beatgraph.core.node.Past;
import beatgraph.gfx.internal.device.RenderTarget;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the GPU textures of each {@link NodeTexture}, and the frame that each node last drew. */
final class NodeTextureStore {
  private static final long NEVER = Long.MIN_VALUE;

  private final Map<String, TextureOwner> owners = new HashMap<>();

  /** A node texture's current and last frame. It outlives edits, so it must not refer to a node. */
  static final class TexturePair {
    RenderTarget current;
    @Nullable RenderTarget last;

    /** The signature of the draw call that wrote it, and that call's revision at the time. */
    @Nullable Object writer;

    long revision;

    private final String name;
    private final boolean isFloat;
    private final int width;
    private final int height;

    private TexturePair(NodeTexture nodeTexture, int width, int height) {
      name = nodeTexture.name();
      isFloat = nodeTexture.isFloat();
      this.width = width;
      this.height = height;
      int format = nodeTexture.isFloat() ? GL_RGBA32F : GL_RGBA16F;
      current = RenderTarget.create(format, width, height);
      last = nodeTexture.past() == null ? null : RenderTarget.create(format, width, height);
      clear();
    }

    private boolean fits(NodeTexture other, int across, int up) {
      return width == across
          && height == up
          && isFloat == other.isFloat()
          && (last == null) == (other.past() == null);
    }

    private void clear() {
      writer = null;
      current.clear();
      if (last != null) {
        last.clear();
      }
    }

    private void swap() {
      if (last != null) {
        RenderTarget older = last;
        last = current;
        current = older;
        writer = null;
      }
    }

    private void delete() {
      current.delete();
      if (last != null) {
        last.delete();
      }
    }
  }

  private static final class TextureOwner {
    final List<TexturePair> pairs = new ArrayList<>();
    long frame = NEVER;
  }

  /** Returns a node texture's pair at this size. A change of size clears it. */
  TexturePair open(NodeTexture nodeTexture, int width, int height) {
    TexturePair pair = find(nodeTexture);
    if (pair != null && pair.fits(nodeTexture, width, height)) {
      return pair;
    }
    List<TexturePair> pairs = owner(nodeTexture).pairs;
    if (pair != null) {
      pairs.remove(pair);
      pair.delete();
    }
    pairs.add(new TexturePair(nodeTexture, width, height));
    return pairs.get(pairs.size() - 1);
  }

  @Nullable TexturePair find(NodeTexture nodeTexture) {
    List<TexturePair> pairs = owner(nodeTexture).pairs;
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i).name.equals(nodeTexture.name())) {
        return pairs.get(i);
      }
    }
    return null;
  }

  /** Returns the first frame that must be replayed before the present one can be drawn. */
  long firstMissing(NodeTexture nodeTexture, Past past) {
    TextureOwner owner = owner(nodeTexture);
    long now = past.frame();
    long first = past.firstFrame();
    if (owner.frame < first || owner.frame > now) {
      owner.pairs.forEach(TexturePair::clear);
      owner.frame = NEVER;
    }
    return past.wantsReplay() ? Math.max(first, owner.frame + 1) : now;
  }

  /** Swaps the node's current and last frames, unless the same frame is being drawn again. */
  void advance(NodeTexture nodeTexture, Past past) {
    TextureOwner owner = owner(nodeTexture);
    if (owner.frame != past.frame()) {
      for (int i = 0; i < owner.pairs.size(); i++) {
        owner.pairs.get(i).swap();
      }
    }
    owner.frame = past.frame();
  }

  /** Deletes the textures of all but these nodes. */
  void keepOnly(Set<String> ids) {
    for (String id : List.copyOf(owners.keySet())) {
      if (!ids.contains(id)) {
        requireNonNull(owners.remove(id)).pairs.forEach(TexturePair::delete);
      }
    }
  }

  private TextureOwner owner(NodeTexture nodeTexture) {
    return owners.computeIfAbsent(nodeTexture.owner(), id -> new TextureOwner());
  }
}
