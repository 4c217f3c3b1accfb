package beatgraph.runner.spec;

import picocli.CommandLine.Command;

/** The heading of the spectrogram tools. */
@Command(
    name = "spec",
    description = "Make, play and look at spectrograms and brush files.",
    subcommands = {
      SpecAnalyzeCommand.class,
      SpecFitCommand.class,
      SpecRenderCommand.class,
      SpecPlayCommand.class,
      SpecViewCommand.class,
      SpecEditCommand.class
    })
public final class SpecCommand {
  private SpecCommand() {}
}
