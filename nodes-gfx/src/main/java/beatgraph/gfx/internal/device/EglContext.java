package beatgraph.gfx.internal.device;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * A context with no display and no surface. EGL is called through {@link JNI}, because LWJGL's
 * wrappers refuse the null display and configuration that this needs.
 */
final class EglContext extends GlContext {
  private static final int PLATFORM_SURFACELESS = 0x31DD;
  private static final int[] CORE_3_3 = {
    EGL15.EGL_CONTEXT_MAJOR_VERSION,
    3,
    EGL15.EGL_CONTEXT_MINOR_VERSION,
    3,
    EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
    EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
    EGL10.EGL_NONE
  };

  private final long display;
  private final long handle;

  private EglContext(long display, long handle) {
    this.display = display;
    this.handle = handle;
  }

  /**
   * Returns null if EGL is not available. The display belongs to the process, and is never closed.
   */
  static synchronized @Nullable EglContext tryOpen() {
    silenceLoader();
    try {
      long getDisplay = address("eglGetPlatformDisplay");
      long display = getDisplay == 0 ? 0 : JNI.callPPP(PLATFORM_SURFACELESS, 0L, 0L, getDisplay);
      if (display == 0 || JNI.callPPPI(display, 0L, 0L, address("eglInitialize")) == 0) {
        return null;
      }
      JNI.callI(EGL14.EGL_OPENGL_API, address("eglBindAPI"));
      try (MemoryStack stack = MemoryStack.stackPush()) {
        long attributes = MemoryUtil.memAddress(stack.ints(CORE_3_3));
        long handle = JNI.callPPPPP(display, 0L, 0L, attributes, address("eglCreateContext"));
        return handle == 0 ? null : new EglContext(display, handle);
      }
    } catch (LinkageError | IllegalStateException noLibrary) {
      return null;
    }
  }

  private static long address(String function) {
    return EGL.getFunctionProvider().getFunctionAddress(function);
  }

  @Override
  long function(ByteBuffer name) {
    return JNI.callPP(MemoryUtil.memAddress(name), address("eglGetProcAddress"));
  }

  @Override
  void attach() {
    if (!makeCurrent(handle)) {
      throw new IllegalStateException("a painter belongs to the thread that opened it");
    }
  }

  @Override
  void detach() {
    makeCurrent(0);
  }

  private boolean makeCurrent(long context) {
    JNI.callI(EGL14.EGL_OPENGL_API, address("eglBindAPI"));
    return JNI.callPPPPI(display, 0L, 0L, context, address("eglMakeCurrent")) != 0;
  }

  @Override
  void destroy() {
    JNI.callPPI(display, handle, address("eglDestroyContext"));
  }
}
