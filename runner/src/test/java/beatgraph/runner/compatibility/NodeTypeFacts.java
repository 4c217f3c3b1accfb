package beatgraph.runner.compatibility;

import static beatgraph.runner.compatibility.PromisedFact.demands;
import static beatgraph.runner.compatibility.PromisedFact.exactly;
import static beatgraph.runner.compatibility.PromisedFact.exists;
import static beatgraph.runner.compatibility.PromisedFact.range;

import beatgraph.core.node.Arrangement;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.PortInfo;
import beatgraph.files.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Lists what a graph file may rely on in the node types. Help texts and sliders may change. */
final class NodeTypeFacts {
  private static final Set<Kind> VECTORS = Set.of(Kind.VECTOR, Kind.COLOR);
  private static final Set<Kind> RANGED = Set.of(Kind.NUMBER, Kind.TIME, Kind.VECTOR, Kind.COLOR);

  private final List<PromisedFact> facts = new ArrayList<>();

  private NodeTypeFacts() {}

  static List<PromisedFact> of(List<NodeType> types) {
    NodeTypeFacts listing = new NodeTypeFacts();
    types.forEach(listing::addType);
    return listing.facts;
  }

  private void addType(NodeType type) {
    String name = type.name();
    facts.add(exists(name));
    addInputs(name, " input ", type.inputs());
    if (type.isOpen()) {
      facts.add(exists(name + " takes the inputs that its file declares"));
    }
    type.outputs().forEach(output -> addPort(name + " output " + output.name(), output));
    if (!type.outputs().isEmpty()) {
      facts.add(exactly(name + " default output", type.outputs().get(0).name()));
    }
    if (type.create() instanceof Arrangement timeline) {
      timeline.aliases().forEach((alias, to) -> facts.add(exactly(name + " alias " + alias, to)));
    }
  }

  private void addInputs(String owner, String separator, List<PortInfo> inputs) {
    List<String> required =
        inputs.stream().filter(PortInfo::isRequired).map(PortInfo::name).toList();
    facts.add(demands(owner + " requires", required));
    inputs.forEach(input -> addInput(owner + separator + input.name(), input));
  }

  private void addInput(String subject, PortInfo input) {
    addPort(subject, input);
    input.initial().ifPresent(value -> facts.add(exactly(subject + " default", Json.write(value))));
    if (RANGED.contains(input.kind())) {
      facts.add(range(subject + " range", input.min(), input.max()));
    }
    List<String> restrictions = new ArrayList<>();
    if (input.isSetting()) {
      restrictions.add("setting");
    }
    if (input.isWhole()) {
      restrictions.add("whole");
    }
    facts.add(demands(subject + " restrictions", restrictions));
    // A wire picks a choice by its number, and a row may be an array in the columns' order.
    addOrder(subject + " choice ", input.choices());
    if (input.kind() == Kind.LIST) {
      addOrder(subject + " column ", input.columns().stream().map(PortInfo::name).toList());
      addInputs(subject, "/", input.columns());
    }
  }

  private void addPort(String subject, PortInfo port) {
    String kind = port.kind().name().toLowerCase(Locale.ROOT);
    facts.add(exactly(subject, VECTORS.contains(port.kind()) ? kind + " of " + port.size() : kind));
    if (!port.unit().isEmpty()) {
      facts.add(exactly(subject + " unit", port.unit()));
    }
  }

  private void addOrder(String prefix, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      facts.add(exactly(prefix + i, names.get(i)));
    }
  }
}
