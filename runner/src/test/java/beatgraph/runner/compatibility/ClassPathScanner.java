package beatgraph.runner.compatibility;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Finds the classes of the promised packages, without initialising them. */
final class ClassPathScanner {
  private ClassPathScanner() {}

  /** The modules are folders under {@code mvn test}, and jars under {@code mvn verify}. */
  static List<Class<?>> modules() throws IOException, URISyntaxException, ClassNotFoundException {
    ClassLoader loader = ClassPathScanner.class.getClassLoader();
    List<Class<?>> classes = new ArrayList<>();
    for (URL root : Collections.list(loader.getResources("beatgraph"))) {
      if (root.getPath().matches(".*(/test-classes|-tests\\.jar!)/beatgraph/?")) {
        continue;
      }
      if (root.openConnection() instanceof JarURLConnection jar) {
        try (FileSystem files = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
          classes.addAll(under(files.getPath("/"), loader));
        }
      } else {
        classes.addAll(under(Path.of(root.toURI()).getParent(), loader));
      }
    }
    return classes;
  }

  static List<Class<?>> under(Path root, ClassLoader loader)
      throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root.resolve("beatgraph"))) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
        if (name.endsWith(".class") && TypeHierarchy.isPromisedName(name)) {
          classes.add(Class.forName(name.replaceFirst("\\.class$", ""), false, loader));
        }
      }
    }
    return classes;
  }
}
