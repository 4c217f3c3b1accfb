package beatgraph.runner.spec;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "view",
    description = "Show a sound's spectrogram in the terminal, or write it as a PNG.")
final class SpecViewCommand extends SpecSubcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "F.png",
      description = "The picture to write.")
  private @Nullable Path output;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels, 1200x600 unless told; or in characters, 80x24.")
  private @Nullable String size;

  /** Java 22 to 24 have a console even where output is piped, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  @Override
  void run() throws IOException {
    require(output == null || hasEnding(output, ".png"), "the output's name must end in .png");
    Matcher sides =
        Pattern.compile("(?i)(\\d{1,5})x(\\d{1,5})")
            .matcher(Objects.requireNonNullElse(size, output == null ? "80x24" : "1200x600"));
    require(sides.matches(), "--size is written like 1200x600");
    int width = Integer.parseInt(sides.group(1));
    int height = Integer.parseInt(sides.group(2));
    if (output == null) {
      require(
          width >= 20 && height >= 4 && width <= 1000 && height <= 1000,
          "--size is from 20x4 to 1000x1000 characters");
      boolean hasColor = isTerminal() && System.getenv("NO_COLOR") == null;
      out().print(TextPlot.draw(read(USUAL_RATE), width, height, hasColor));
    } else {
      require(
          width >= 100 && height >= 60 && width <= 8192 && height <= 4096,
          "--size is from 100x60 to 8192x4096 pixels");
      byte[] png = new PngPlot(width, height).draw(read(USUAL_RATE));
      write(output, file -> Files.write(file, png));
    }
  }
}
