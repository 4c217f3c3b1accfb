package beatgraph.runner;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A virtual X display, whose pixels can be read and whose keys pressed. */
final class VirtualScreen implements AutoCloseable {
  static final int WIDTH = 320;
  static final int HEIGHT = 240;

  private final Path xdotool = Cli.require("xdotool");
  private final Process server;
  private final String display;
  private final Path pixels;

  VirtualScreen(Path folder) throws IOException {
    server =
        new ProcessBuilder(
                Cli.require("Xvfb").toString(),
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-screen",
                "0",
                WIDTH + "x" + HEIGHT + "x24",
                "-fbdir",
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + server.inputReader().readLine();
    pixels = folder.resolve("Xvfb_screen0");
  }

  Process start(ProcessBuilder program) throws IOException {
    program.environment().put("DISPLAY", display);
    return program.start();
  }

  /** Runs an xdotool command, and returns what it prints. */
  String xdo(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(xdotool.toString()));
    command.addAll(List.of(arguments));
    return Cli.finish(start(new ProcessBuilder(command))).out().strip();
  }

  /** Returns 0xRRGGBB. The file is an XWD image, which ends with its rows. */
  int pixel(int x, int y) throws IOException {
    ByteBuffer image = ByteBuffer.wrap(Files.readAllBytes(pixels)).order(ByteOrder.LITTLE_ENDIAN);
    return image.getInt(image.limit() - 4 * WIDTH * HEIGHT + 4 * (y * WIDTH + x)) & 0xffffff;
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
