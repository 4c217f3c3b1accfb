package beatgraph.audio.playback;

import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** Keeps ALSA from printing a page of errors on a machine with no sound card. */
final class AlsaErrorSilencer {
  private AlsaErrorSilencer() {}

  /** The library stays loaded, so that OpenAL meets the same one. */
  static void install() {
    if (Platform.get() != Platform.LINUX) {
      return;
    }
    SharedLibrary alsa;
    try {
      alsa = APIUtil.apiCreateLibrary("libasound.so.2");
    } catch (UnsatisfiedLinkError notInstalled) {
      return;
    }
    long setHandler = alsa.getFunctionAddress("snd_lib_error_set_handler");
    // Any native function that reads no argument and does nothing will serve as the handler.
    long harmless = alsa.getFunctionAddress("snd_asoundlib_version");
    if (setHandler != 0 && harmless != 0) {
      JNI.invokePI(harmless, setHandler);
    }
  }
}
