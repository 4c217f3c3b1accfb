package beatgraph.time;

import beatgraph.test.GraphTester;

/** Writes test graphs briefly: only the nodes, and with single quotes. */
final class TimeGraphs {
  private TimeGraphs() {}

  static GraphTester nodes(String nodes) {
    return GraphTester.of(json("{'nodes': {" + nodes + "}}"));
  }

  static String json(String text) {
    return text.replace('\'', '"');
  }
}
