package beatgraph.viewer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An outline as one page sees it: a closed node hides what it holds, and takes over their wires.
 */
final class Folding {
  final List<Card> cards = new ArrayList<>();
  final List<Card.Link> links = new ArrayList<>();

  private final Outline outline;
  private final Set<String> toggled;

  /** Folds an outline. The ids are those of the nodes that the user has opened or closed. */
  Folding(Outline outline, Set<String> toggled) {
    this.outline = outline;
    this.toggled = toggled;
    outline.cards.values().stream()
        .filter(card -> shown(card).equals(card.id()))
        .forEach(cards::add);
    Set<Card.Link> seen = new LinkedHashSet<>();
    for (Card.Link link : outline.links) {
      Card from = outline.cards.get(link.from());
      Card to = outline.cards.get(link.to());
      if (from != null && to != null && !shown(from).equals(shown(to))) {
        seen.add(lifted(piped(link, to), from));
      }
    }
    links.addAll(seen);
  }

  boolean isOpen(Card card) {
    return card.isFolded() == toggled.contains(card.id());
  }

  /** Returns the id of the card that shows this one: its outermost closed holder, or itself. */
  String shown(Card card) {
    String shown = card.id();
    for (Card holder = outline.cards.get(card.parent());
        holder != null;
        holder = outline.cards.get(holder.parent())) {
      shown = isOpen(holder) ? shown : holder.id();
    }
    return shown;
  }

  /**
   * In an open chain the picture runs through the effects in turn, and not straight to the chain.
   */
  private Card.Link piped(Card.Link link, Card to) {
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
        ? new Card.Link(link.from(), link.output(), next, "in", link.path())
        : link;
  }

  private Card.Link lifted(Card.Link link, Card from) {
    Card to = requireNonNull(outline.cards.get(link.to()));
    String source = shown(from);
    String target = shown(to);
    List<Card.Outlet> outlets = requireNonNull(outline.cards.get(source)).outputs();
    String output =
        outlets.stream()
            .map(Card.Outlet::name)
            .filter(name -> source.equals(from.id()) && name.equalsIgnoreCase(link.output()))
            .findFirst()
            .orElse(outlets.isEmpty() ? "" : outlets.get(0).name());
    if (target.equals(to.id())) {
      return new Card.Link(source, output, target, link.input(), link.path());
    }
    // An inline node's id goes on from its holder's with the input that it is written in.
    String input =
        to.path() == null ? "file" : to.id().substring(target.length() + 1).split("/", 2)[0];
    return new Card.Link(source, output, target, input, null);
  }
}
