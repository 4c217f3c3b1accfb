package beatgraph.runner.command;

import beatgraph.core.internal.text.Messages;
import beatgraph.files.pack.Pack;
import beatgraph.files.pack.PackFile;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.export.DemoPacker;
import beatgraph.runner.export.StagedFiles;
import beatgraph.runner.option.GraphOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code beatgraph pack}. */
@Command(name = "pack", description = "Write a demo and all that it uses into one file.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class PackCommand implements Runnable {
  private static final Pattern SIZE =
      Pattern.compile("(?i)([0-9]{1,12}(?:\\.[0-9]+)?) ?(?:([km])i?)?b?");

  @Spec private CommandSpec command;
  @Mixin private GraphOptions graph;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "F.bgpack",
      description = "The pack to write.")
  private Path output;

  @Option(
      names = "--limit",
      paramLabel = "SIZE",
      description = "Fail if the pack is larger: bytes, or such as 64k (65,536) or 1m.")
  private @Nullable String limit;

  @Override
  public void run() {
    long most = limit == null ? Long.MAX_VALUE : bytesOf(limit);
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(PackFile.SUFFIX)) {
      throw new ParameterException(command.commandLine(), "the output's name must end in .bgpack");
    }
    Pack pack = DemoPacker.pack(graph.checked());
    try (StagedFiles staging = new StagedFiles()) {
      printCosts(pack.parts(), pack.bytes().length, command.commandLine().getOut());
      checkSize(pack.bytes().length, most);
      staging.write(output, pack.bytes());
      staging.commit();
    } catch (IOException failure) {
      throw new CommandFailure("cannot write " + output + ": " + Messages.cause(failure), failure);
    }
  }

  private static void checkSize(long size, long most) {
    if (size > most) {
      throw new CommandFailure(
          String.format(
              Locale.ROOT,
              "the pack is %,d bytes, %,d over the limit of %,d; nothing was written",
              size,
              size - most,
              most));
    }
  }

  private long bytesOf(String text) {
    Matcher size = SIZE.matcher(text.strip());
    if (!size.matches()) {
      throw new ParameterException(command.commandLine(), "--limit is written like 64k or 65536");
    }
    int unit = size.group(2) == null ? 1 : size.group(2).equalsIgnoreCase("k") ? 1 << 10 : 1 << 20;
    return new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(unit)).longValue();
  }

  private static void printCosts(List<Pack.Part> parts, long size, PrintWriter out) {
    String row = "%,11d %,11d %,11d  %s\n";
    out.printf("%11s %11s %11s\n", "source", "minified", "packed");
    for (Pack.Part part : parts) {
      out.printf(Locale.ROOT, row, part.source(), part.minified(), part.packed(), part.name());
    }
    long rest = size - sum(parts, Pack.Part::packed);
    out.printf(Locale.ROOT, "%,35d  (header and checksums)\n", rest);
    out.printf(
        Locale.ROOT,
        row,
        sum(parts, Pack.Part::source),
        sum(parts, Pack.Part::minified),
        size,
        "bytes in all");
    out.flush();
  }

  private static long sum(List<Pack.Part> parts, ToLongFunction<Pack.Part> size) {
    return parts.stream().mapToLong(size).sum();
  }
}
