package beatgraph.viewer.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places cards in layers from left to right, with ELK. The sizes are those of the style sheet. */
public final class CardLayout {
  private static final int WIDTH = 184;
  private static final int ROW = 18;

  /** Past this many cards, the slower and finer steps are left out. */
  private static final int MOST_FOR_FINE = 250;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  /** A card's size: a top part, then a row for each output and each input that it shows. */
  record CardSize(int top, int outputs, int inputs) {
    int height() {
      return top + ROW * (outputs + inputs) + 6;
    }
  }

  /** A wire between the rows of two boxes, all by index. */
  record LayoutEdge(int from, int output, int to, int input) {}

  /** Each box's corner, and each edge's points as x and y in turn. */
  record Placement(List<double[]> corners, List<double[]> routes) {}

  private List<Object> shape = List.of();
  private Placement placement = new Placement(List.of(), List.of());

  /** Most edits change only a value, and then the last placement is given again. */
  Placement place(List<CardSize> boxes, List<LayoutEdge> edges) {
    if (!shape.equals(List.of(boxes, edges))) {
      placement = compute(boxes, edges);
      shape = List.of(boxes, edges);
    }
    return placement;
  }

  private static Placement compute(List<CardSize> boxes, List<LayoutEdge> edges) {
    ElkNode graph = newGraph(boxes.size() <= MOST_FOR_FINE);
    List<ElkNode> nodes = boxes.stream().map(box -> newNode(graph, box)).toList();
    List<ElkEdge> wires = new ArrayList<>();
    for (LayoutEdge edge : edges) {
      ElkPort from = nodes.get(edge.from()).getPorts().get(edge.output());
      ElkPort to =
          nodes.get(edge.to()).getPorts().get(boxes.get(edge.to()).outputs() + edge.input());
      wires.add(ElkGraphUtil.createSimpleEdge(from, to));
    }
    // ELK recurses along a chain of nodes, so it gets a thread with a deep stack.
    CompletableFuture.runAsync(
            () -> new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor()),
            task -> new Thread(null, task, "beatgraph-layout", 256 << 20).start())
        .join();
    return new Placement(
        nodes.stream()
            .map(node -> new double[] {Math.rint(node.getX()), Math.rint(node.getY())})
            .toList(),
        wires.stream().map(wire -> pointsOf(wire.getSections().get(0))).toList());
  }

  private static ElkNode newGraph(boolean isFine) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 56.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 1.0);
    graph.setProperty(LayeredOptions.ASPECT_RATIO, 1.6);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
    if (!isFine) {
      graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
      graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
      graph.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    return graph;
  }

  private static ElkNode newNode(ElkNode graph, CardSize box) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(WIDTH, box.height());
    node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    for (int row = 0; row < box.outputs() + box.inputs(); row++) {
      boolean isOutput = row < box.outputs();
      ElkPort port = ElkGraphUtil.createPort(node);
      port.setLocation(isOutput ? WIDTH : 0, box.top() + ROW * (row + 0.5));
      port.setProperty(LayeredOptions.PORT_SIDE, isOutput ? PortSide.EAST : PortSide.WEST);
    }
    return node;
  }

  private static double[] pointsOf(ElkEdgeSection route) {
    DoubleStream.Builder points =
        DoubleStream.builder().add(route.getStartX()).add(route.getStartY());
    route.getBendPoints().forEach(bend -> points.add(bend.getX()).add(bend.getY()));
    return points.add(route.getEndX()).add(route.getEndY()).build().map(Math::rint).toArray();
  }
}
