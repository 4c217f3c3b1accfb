package beatgraph.bench.control;

import java.util.StringJoiner;

/**
 * Strands of control nodes, side by side. Each node mixes two of the layer before in its own
 * strand, and the first layer follows the strand's source.
 */
public record ControlNetwork(int nodes) {
  static final int WIDTH = 10;
  static final int STRAND = 100;

  static boolean isFirst(int node) {
    return node % STRAND < WIDTH;
  }

  static int left(int node) {
    return node - WIDTH;
  }

  static int right(int node) {
    return node - node % WIDTH - WIDTH + (node + 1) % WIDTH;
  }

  static double weight(int node) {
    return 0.25 + node % 97 / 400.0;
  }

  static double start(int node, double time) {
    return time * weight(node) + 1;
  }

  static double mix(int node, double left, double right) {
    return left * weight(node) + right * 0.5;
  }

  /** Returns the graph file, in which only the first so many nodes follow the time. */
  public String graph(int changing) {
    StringJoiner graph =
        new StringJoiner(",\n", "{\"nodes\": {\"rest\": {\"type\": \"value\"},", "}}");
    for (int node = 0; node < nodes; node++) {
      String value =
          isFirst(node)
              ? "%s * %s + 1".formatted(node < changing ? "t" : "@rest", weight(node))
              : "@n%s * %s + @n%s * 0.5".formatted(left(node), weight(node), right(node));
      graph.add("\"n%s\": {\"type\": \"value\", \"in\": \"= %s\"}".formatted(node, value));
    }
    return graph.toString();
  }

  /** Returns every node's value at a time, by the definition. */
  double[] at(double time) {
    double[] values = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      values[node] =
          isFirst(node) ? start(node, time) : mix(node, values[left(node)], values[right(node)]);
    }
    return values;
  }
}
