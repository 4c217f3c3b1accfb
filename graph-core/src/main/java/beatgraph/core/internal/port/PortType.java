package beatgraph.core.internal.port;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that the runtime and the tools know of one kind of port. They ask it, so that a new kind
 * needs no case of its own anywhere. {@link PortTypes} registers them all.
 */
public final class PortType {
  /** Says for which numbers of components a conversion holds. */
  interface SizeRule {
    SizeRule ANY_SIZE = (given, wanted) -> true;

    boolean allows(int given, int wanted);
  }

  private final String name;
  private final String constantName;
  private final String phrase;
  private final Notation notation;
  private final PortView view;
  private final Set<PortTrait> traits = EnumSet.noneOf(PortTrait.class);
  private final Map<PortType, SizeRule> sources = new HashMap<>();
  private final Map<PortType, String> hints = new HashMap<>();

  PortType(String name, String phrase, Notation notation, PortView view, PortTrait... traits) {
    this.name = name;
    constantName = name.toUpperCase(Locale.ROOT);
    this.phrase = phrase;
    this.notation = notation;
    this.view = view;
    this.traits.addAll(List.of(traits));
    accept(this);
  }

  /** Lets outputs of another type be wired to inputs of this one. */
  void accept(PortType source) {
    accept(source, SizeRule.ANY_SIZE);
  }

  void accept(PortType source, SizeRule rule) {
    sources.put(source, rule);
  }

  /** Says what to do with outputs that cannot be wired to inputs of this type. */
  void addWiringHint(String hint, PortType... refused) {
    for (PortType source : refused) {
      hints.put(source, hint);
    }
  }

  /** Returns the name that the manual, the catalogue's JSON and the page use. */
  public String name() {
    return name;
  }

  /** Returns the name of its constant in {@code Kind}. */
  public String constantName() {
    return constantName;
  }

  /** Returns the type as it stands in a sentence, such as "an image". */
  public String phrase() {
    return phrase;
  }

  public Notation notation() {
    return notation;
  }

  public PortView view() {
    return view;
  }

  public boolean is(PortTrait trait) {
    return traits.contains(trait);
  }

  /** Returns whether its values have several components. */
  public boolean isVector() {
    return notation == Notation.VECTOR || notation == Notation.COLOR;
  }

  /** Returns whether an output of that type can be wired to an input of this one, at some size. */
  public boolean accepts(PortType source) {
    return sources.containsKey(source);
  }

  /** Returns whether it can, with these numbers of components. */
  public boolean accepts(PortType source, int given, int wanted) {
    SizeRule rule = sources.get(source);
    return rule != null && rule.allows(given, wanted);
  }

  /** Returns what to do with an output that it does not accept, if there is a way. */
  public Optional<String> hintFor(PortType source) {
    return Optional.ofNullable(hints.get(source));
  }

  @Override
  public String toString() {
    return name;
  }
}
