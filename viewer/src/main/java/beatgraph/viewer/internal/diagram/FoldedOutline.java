package beatgraph.viewer.internal.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An outline as one page sees it: a closed node hides what it holds, and takes over their wires.
 */
final class FoldedOutline {
  final List<NodeCard> cards = new ArrayList<>();
  final List<NodeCard.CardWire> links = new ArrayList<>();

  private final GraphOutline outline;
  private final Set<String> toggled;

  /** Folds an outline. The ids are those of the nodes that the user has opened or closed. */
  FoldedOutline(GraphOutline outline, Set<String> toggled) {
    this.outline = outline;
    this.toggled = toggled;
    outline.cards.values().stream()
        .filter(card -> shown(card).equals(card.id()))
        .forEach(cards::add);
    Set<NodeCard.CardWire> seen = new LinkedHashSet<>();
    for (NodeCard.CardWire link : outline.links) {
      NodeCard from = outline.cards.get(link.from());
      NodeCard to = outline.cards.get(link.to());
      if (from != null && to != null && !shown(from).equals(shown(to))) {
        seen.add(lifted(piped(link, to), from));
      }
    }
    links.addAll(seen);
  }

  boolean isOpen(NodeCard card) {
    return card.isFolded() == toggled.contains(card.id());
  }

  /** Returns the id of the card that shows this one: its outermost closed holder, or itself. */
  String shown(NodeCard card) {
    String shown = card.id();
    for (NodeCard holder = outline.cards.get(card.parent());
        holder != null;
        holder = outline.cards.get(holder.parent())) {
      shown = isOpen(holder) ? shown : holder.id();
    }
    return shown;
  }

  /**
   * In an open chain the picture runs through the effects in turn, and not straight to the chain.
   */
  private NodeCard.CardWire piped(NodeCard.CardWire link, NodeCard to) {
    String effects = to.id() + "/effects/";
    if (!isOpen(to) || !to.type().equals("chain") || !shown(to).equals(to.id())) {
      return link;
    }
    String next = "";
    if (link.input().equals("in")) {
      next = effects + 0;
    } else if (link.from().matches(Pattern.quote(effects) + "\\d{1,9}")) {
      next = effects + (Integer.parseInt(link.from().substring(effects.length())) + 1);
    }
    return outline.cards.containsKey(next)
        ? new NodeCard.CardWire(link.from(), link.output(), next, "in", link.path())
        : link;
  }

  private NodeCard.CardWire lifted(NodeCard.CardWire link, NodeCard from) {
    NodeCard to = requireNonNull(outline.cards.get(link.to()));
    String source = shown(from);
    String target = shown(to);
    List<NodeCard.CardOutput> outputPorts = requireNonNull(outline.cards.get(source)).outputs();
    String output =
        outputPorts.stream()
            .map(NodeCard.CardOutput::name)
            .filter(name -> source.equals(from.id()) && name.equalsIgnoreCase(link.output()))
            .findFirst()
            .orElse(outputPorts.isEmpty() ? "" : outputPorts.get(0).name());
    if (target.equals(to.id())) {
      return new NodeCard.CardWire(source, output, target, link.input(), link.path());
    }
    // An inline node's id goes on from its holder's with the input that it is written in.
    String input =
        to.path() == null ? "file" : to.id().substring(target.length() + 1).split("/", 2)[0];
    return new NodeCard.CardWire(source, output, target, input, null);
  }
}
