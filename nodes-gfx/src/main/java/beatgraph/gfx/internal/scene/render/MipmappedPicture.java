package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL30C.glGenerateMipmap;

import beatgraph.gfx.internal.device.RenderTarget;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import org.jspecify.annotations.Nullable;

/** A mipmapped copy of a picture of the graph. It is redrawn only when the picture changes. */
final class MipmappedPicture implements CustomRenderer.GpuResource {
  /** Identifies the copy by its scene and slot, so that it survives edits. */
  record MipmappedPictureKey(String owner, int slot, int format, int width, int height)
      implements CustomRenderer.ResourceKey<MipmappedPicture> {
    @Override
    public MipmappedPicture make() {
      return new MipmappedPicture(format, width, height);
    }
  }

  private final int width;
  private final int height;
  private final RenderTarget target;
  private @Nullable Object writer;
  private long revision;

  private MipmappedPicture(int format, int width, int height) {
    this.width = width;
    this.height = height;
    target = RenderTarget.create(format, width, height);
  }

  int texture() {
    return target.texture();
  }

  /** Draws the picture through a shader, unless this writer has done so for this revision. */
  void update(SceneShader shader, int picture, Object by, long latest) {
    if (writer != by || revision != latest) {
      writer = by;
      revision = latest;
      SceneShader.TextureUnit.SOURCE.bind(picture, 0);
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
