package beatgraph.runner.export;

import java.util.ArrayDeque;
import java.util.Deque;

/** What an export has opened, to be closed in reverse order however far it got. */
public final class ResourceStack implements AutoCloseable {
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();

  /** Returns the resource, which this will close. */
  public <T extends AutoCloseable> T own(T resource) {
    opened.push(resource);
    return resource;
  }

  @Override
  public void close() {
    for (AutoCloseable resource : opened) {
      try {
        resource.close();
      } catch (Exception unfinished) {
        // Only a file that is being thrown away can fail here: a finished one is closed already.
      }
    }
  }
}
