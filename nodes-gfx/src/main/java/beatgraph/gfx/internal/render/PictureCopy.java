package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;

import beatgraph.gfx.internal.draw.Target;
import beatgraph.gfx.internal.pass.Routine;
import org.jspecify.annotations.Nullable;

/** A picture of the graph, made into a texture with mipmaps. It is redrawn only when that changes. */
final class PictureCopy implements Routine.Tool {
  /** The copy in a slot of one scene, which keeps it through edits. */
  record Of(String owner, int slot, int width, int height) implements Routine.Need<PictureCopy> {
    @Override
    public PictureCopy make() {
      return new PictureCopy(width, height);
    }
  }

  private final int width;
  private final int height;
  private final Target target;
  private @Nullable Object writer;
  private long revision;

  private PictureCopy(int width, int height) {
    this.width = width;
    this.height = height;
    target = Target.create(GL_RGBA16F, width, height);
  }

  int texture() {
    return target.texture();
  }

  /** Draws the picture through a shader, unless this writer has done so for this revision. */
  void update(Shader shader, int picture, Object by, long latest) {
    if (writer != by || revision != latest) {
      writer = by;
      revision = latest;
      Shader.Unit.SOURCE.bind(picture, 0);
      shader.fill(target.framebuffer(), width, height);
      glBindTexture(GL_TEXTURE_2D, target.texture());
      glGenerateMipmap(GL_TEXTURE_2D);
    }
  }

  @Override
  public void delete() {
    target.delete();
  }
}
