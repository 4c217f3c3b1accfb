package beatgraph.runner.spec;

import picocli.CommandLine.Command;

/** The heading of the spectrogram tools. */
@Command(
    name = "spec",
    description = "Make, play and look at spectrograms and brush files.",
    subcommands = {
      AnalyzeCommand.class,
      FitCommand.class,
      RenderCommand.class,
      PlayCommand.class,
      ViewCommand.class,
      EditCommand.class
    })
public final class SpecCommand {
  private SpecCommand() {}
}
