/** The depths of the meshes as one lamp sees them. All lamps take turns with it. */
final class DepthMap implements Routine.Tool {
  record Size(int side) implements Routine.Need<DepthMap> {
    @Override
    public DepthMap make() {
      return new DepthMap(side);
    }
  }

  final int side;
  final int texture = glGenTextures();
  private final int framebuffer = glGenFramebuffers();

  private DepthMap(int side) {
    this.side = side;
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT32F, side, side, 0, GL_DEPTH_COMPONENT, GL_FLOAT, 0L);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
  }

  /** Clears it, and leaves it to be drawn into. */
  void begin() {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, side, side);
    glClear(GL_DEPTH_BUFFER_BIT);
  }

  @Override
  public void delete() {
    glDeleteFramebuffers(framebuffer);
    glDeleteTextures(texture);
  }
}
