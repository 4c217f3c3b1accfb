package beatgraph.runner.option;

import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.NodeTypes;
import beatgraph.runner.console.CommandFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The node types of a command: the built-in ones, and those of {@code --plugins}. */
public final class PluginOption {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load node types from the jars, or the classes, in this folder.")
  private List<Path> folders = new ArrayList<>();

  private @Nullable NodeTypes types;

  /** Returns the class path of the plug-ins: each folder, and the jars in it. */
  List<Path> classPath() {
    return folders.stream().flatMap(PluginOption::placesIn).toList();
  }

  public NodeTypes types() {
    if (types == null) {
      URL[] places = classPath().stream().map(PluginOption::url).toArray(URL[]::new);
      ClassLoader own = PluginOption.class.getClassLoader();
      try {
        types = NodeTypes.installed(places.length == 0 ? own : new URLClassLoader(places, own));
      } catch (IllegalArgumentException | ServiceConfigurationError broken) {
        throw new CommandFailure("cannot load the plug-ins: " + broken.getMessage(), broken);
      }
    }
    return types;
  }

  private static Stream<Path> placesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> jars = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
      return Stream.concat(Stream.of(folder), jars.stream());
    } catch (IOException failure) {
      throw new CommandFailure("--plugins " + folder + ": " + Messages.cause(failure), failure);
    }
  }

  private static URL url(Path place) {
    try {
      return place.toUri().toURL();
    } catch (MalformedURLException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
