package beatgraph.runner;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Time;
import beatgraph.runner.command.CheckCommand;
import beatgraph.runner.command.CompletionCommand;
import beatgraph.runner.command.NewCommand;
import beatgraph.runner.command.NodesCommand;
import beatgraph.runner.command.PackCommand;
import beatgraph.runner.command.PlayCommand;
import beatgraph.runner.command.ProbeCommand;
import beatgraph.runner.command.RenderCommand;
import beatgraph.runner.command.SchemaCommand;
import beatgraph.runner.command.TimelineCommand;
import beatgraph.runner.command.UnpackCommand;
import beatgraph.runner.command.ViewCommand;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.spec.SpecCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line. It exits with 0 when done, 1 for bad input or a failed run, 2 for bad usage.
 */
@Command(
    name = "beatgraph",
    description = "Plays and exports demos: pictures and music from one JSON graph.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionProvider.class,
    scope = ScopeType.INHERIT,
    sortOptions = false)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          NewCommand.class,
          PlayCommand.class,
          ViewCommand.class,
          RenderCommand.class,
          ProbeCommand.class,
          CheckCommand.class,
          TimelineCommand.class,
          SpecCommand.class,
          PackCommand.class,
          UnpackCommand.class,
          NodesCommand.class,
          SchemaCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show stack traces.")
  private boolean isVerbose;

  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"beatgraph " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }

  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    System.exit(
        run(writer(FileDescriptor.out, false), writer(FileDescriptor.err, true), arguments));
  }

  /** Runs a command and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Main main = new Main();
    CommandLine command =
        withCommands(new CommandLine(main), arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Time.class, Main::time)
            .setParameterExceptionHandler(Main::badUsage)
            .setExecutionExceptionHandler(main::failed);
    try {
      return command.execute(arguments);
    } catch (OutOfMemoryError full) {
      err.println("beatgraph: out of memory; allow more with BEATGRAPH_OPTS=-Xmx8g");
      return 1;
    } catch (LinkageError | ServiceConfigurationError broken) {
      return main.failed(broken, command, null);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading every command's options would take longer than a short run does. */
  private static CommandLine withCommands(CommandLine root, String[] arguments) {
    String asked =
        arguments.length == 0 || arguments[0].matches("completion|help") ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getSimpleName().toLowerCase(Locale.ROOT).equals(asked + "command"))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
    return root;
  }

  private static PrintWriter writer(FileDescriptor stream, boolean flushesLines) {
    return new PrintWriter(new FileOutputStream(stream), flushesLines, StandardCharsets.UTF_8);
  }

  private static Time time(String text) {
    try {
      Time time = Time.parse(text);
      if (time.amount() < 0) {
        throw new TypeConversionException("a time cannot be negative");
      }
      return time;
    } catch (IllegalArgumentException bad) {
      throw new TypeConversionException(bad.getMessage());
    }
  }

  private static int badUsage(ParameterException mistake, String[] arguments) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    if (arguments.length == 0) {
      command.usage(err);
    } else {
      err.println("beatgraph: " + mistake.getMessage());
      UnmatchedArgumentException.printSuggestions(mistake, err);
      err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return 2;
  }

  private int failed(Throwable failure, CommandLine command, @Nullable ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (failure instanceof GraphException bad) {
      bad.problems().forEach(err::println);
    } else if (failure instanceof CommandFailure refused) {
      err.println("beatgraph: " + refused.getMessage());
    } else {
      err.println("beatgraph: " + failure + (isVerbose ? "" : " (--verbose shows where)"));
    }
    if (isVerbose) {
      failure.printStackTrace(err);
    }
    return 1;
  }
}
