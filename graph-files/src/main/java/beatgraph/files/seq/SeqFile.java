package beatgraph.files.seq;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ServiceLoader;

/** Reads a {@code .seq} file as a graph whose one node, {@code timeline}, is its video. */
public final class SeqFile implements GraphFormat {
  /** For {@link ServiceLoader}; programs call {@link GraphFormat#load}. */
  public SeqFile() {}

  @Override
  public boolean accepts(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".seq") && !Files.isDirectory(path);
  }

  @Override
  public Graph read(Path path) {
    return SeqReader.read(TextFile.read(path), path.resolveSibling(""));
  }
}
