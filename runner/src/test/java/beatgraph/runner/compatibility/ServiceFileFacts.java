package beatgraph.runner.compatibility;

import static org.assertj.core.api.Assertions.catchThrowable;

import beatgraph.core.graph.GraphFormat;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Painter;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** Lists the service files that the core asks a plug-in's class loader for. */
final class ServiceFileFacts extends ClassLoader {
  private final List<PromisedFact> facts = new ArrayList<>();

  private ServiceFileFacts() {}

  static List<PromisedFact> list() {
    ServiceFileFacts loader = new ServiceFileFacts();
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      NodeTypes.installed();
      // These two fail for want of a provider, once they have asked.
      catchThrowable(() -> GraphFormat.load(Path.of("demo.json")));
      catchThrowable(() -> Painter.open(1, 1));
    } finally {
      thread.setContextClassLoader(usual);
    }
    return loader.facts;
  }

  @Override
  public Enumeration<URL> getResources(String name) {
    if (name.startsWith("META-INF/services/beatgraph.")) {
      facts.add(PromisedFact.exists(name));
    }
    return Collections.emptyEnumeration();
  }
}
