package beatgraph.runner.compatibility;

import static beatgraph.runner.compatibility.PromisedFact.demands;
import static beatgraph.runner.compatibility.PromisedFact.exactly;
import static beatgraph.runner.compatibility.PromisedFact.exists;
import static beatgraph.runner.compatibility.PromisedFact.range;

import beatgraph.runner.Main;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists what a script may rely on in the commands. Descriptions and labels may change. */
final class CommandLineFacts {
  private static final Set<String> NO_DEFAULT = Set.of("null", "false", "[]", "");

  private final List<PromisedFact> facts = new ArrayList<>();

  private CommandLineFacts() {}

  /** Returns the model that {@code beatgraph} runs. Main adds the commands in a private method. */
  static CommandLine beatgraph() throws ReflectiveOperationException {
    Method withCommands =
        Main.class.getDeclaredMethod("withCommands", CommandLine.class, String[].class);
    withCommands.setAccessible(true);
    return (CommandLine) withCommands.invoke(null, new CommandLine(Main.class), new String[0]);
  }

  static List<PromisedFact> of(CommandLine root) {
    CommandLineFacts listing = new CommandLineFacts();
    listing.addCommand(root.getCommandName(), root.getCommandSpec());
    return listing.facts;
  }

  /** Every name of a command or an option is listed in full, so any may become the main one. */
  private void addCommand(String path, CommandSpec command) {
    facts.add(exists(path));
    List<List<String>> required = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        addOption(path + " " + name, option);
      }
      if (option.required() && option.group() == null) {
        required.add(List.of(option.names()));
      }
    }
    for (PositionalParamSpec positional : command.positionalParameters()) {
      String name = "argument " + positional.index().min();
      addArgument(path + " " + name, positional);
      if (positional.required() && positional.group() == null) {
        required.add(List.of(name));
      }
    }
    command.argGroups().stream()
        .filter(group -> group.multiplicity().min() > 0)
        .forEach(group -> required.add(List.of(group.synopsis())));
    addRequired(path + " requires", required);
    command
        .subcommands()
        .forEach((name, sub) -> addCommand(path + " " + name, sub.getCommandSpec()));
  }

  /** A required option may gain a name: it is not new if any of its names was required. */
  private void addRequired(String subject, List<List<String>> required) {
    String value = demands(subject, required.stream().flatMap(List::stream).toList()).value();
    facts.add(
        new PromisedFact(
            subject,
            value,
            released ->
                required.stream()
                    .allMatch(
                        names ->
                            names.stream()
                                .map(name -> demands(subject, List.of(name)))
                                .anyMatch(demand -> demand.honours().test(released)))));
  }

  private void addOption(String subject, OptionSpec option) {
    addArgument(subject, option);
    // With room for one more value, an option would swallow the argument after it.
    facts.add(exactly(subject + " most values", String.valueOf(option.arity().max())));
    if (!option.fallbackValue().isEmpty()) {
      facts.add(exactly(subject + " with no value", option.fallbackValue()));
    }
    if (option.negatable()) {
      facts.add(exists(subject + " can be negated"));
    }
  }

  private void addArgument(String subject, ArgSpec argument) {
    Class<?> type = argument.auxiliaryTypes()[0];
    facts.add(exactly(subject, typeName(type)));
    double most = argument.arity().isVariable() ? Double.POSITIVE_INFINITY : argument.arity().max();
    facts.add(range(subject + " arity", argument.arity().min(), most));
    if (argument.isMultiValue()) {
      facts.add(exists(subject + " can be repeated"));
    }
    if (!argument.splitRegex().isEmpty()) {
      facts.add(exactly(subject + " splits at", argument.splitRegex()));
    }
    String initial =
        argument.defaultValue() != null
            ? argument.defaultValue()
            : String.valueOf(argument.initialValue());
    if (!NO_DEFAULT.contains(initial)) {
      facts.add(exactly(subject + " default", initial));
    }
    if (argument.completionCandidates() != null) {
      argument
          .completionCandidates()
          .forEach(name -> facts.add(exists(subject + " choice " + name)));
    }
  }

  /** The runner's own classes may be renamed, and an int may become an Integer. */
  private static String typeName(Class<?> type) {
    if (type.isEnum()) {
      return "choice";
    }
    return TypeHierarchy.isPromised(type)
        ? MethodType.methodType(type).unwrap().returnType().getSimpleName()
        : "parsed text";
  }
}
