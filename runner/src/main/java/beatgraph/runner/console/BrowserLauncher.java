package beatgraph.runner.console;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Opens an address with the system's own opener, since AWT must stay out of a GLFW process. */
public final class BrowserLauncher {
  private BrowserLauncher() {}

  /** Does nothing where there is no opener: the address has been printed. */
  public static void open(String url) {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", url);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noOpener) {
      // The user opens the address by hand.
    }
  }
}
