package beatgraph.core.node;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** The node types that a graph can use, by name in any letter case. */
public final class NodeTypes {
  private final List<Catalogue> catalogues;
  private final Map<String, NodeType> byName = new LinkedHashMap<>();

  private record AdHocCatalogue(String title, List<NodeType> types) implements Catalogue {}

  private NodeTypes(List<Catalogue> catalogues) {
    this.catalogues = List.copyOf(catalogues);
    for (Catalogue catalogue : catalogues) {
      for (NodeType type : catalogue.types()) {
        if (byName.putIfAbsent(type.name().toLowerCase(Locale.ROOT), type) != null) {
          throw new IllegalArgumentException("two node types are called " + type.name());
        }
      }
    }
  }

  /** Returns the types of every catalogue on the class path. */
  public static NodeTypes installed() {
    return installed(Thread.currentThread().getContextClassLoader());
  }

  /** Returns the types of every catalogue that the class loader finds. */
  public static NodeTypes installed(ClassLoader loader) {
    List<Catalogue> found = new ArrayList<>();
    ServiceLoader.load(Catalogue.class, loader).forEach(found::add);
    return new NodeTypes(found);
  }

  /** Returns these types and one more. */
  public NodeTypes with(NodeType type) {
    List<Catalogue> more = new ArrayList<>(catalogues);
    more.add(new AdHocCatalogue(type.name(), List.of(type)));
    return new NodeTypes(more);
  }

  /** Returns these types, with this one in place of its namesake. */
  public NodeTypes replacing(NodeType type) {
    List<Catalogue> changed = new ArrayList<>();
    for (Catalogue catalogue : catalogues) {
      List<NodeType> types = new ArrayList<>(catalogue.types());
      types.replaceAll(old -> old.name().equalsIgnoreCase(type.name()) ? type : old);
      changed.add(new AdHocCatalogue(catalogue.title(), types));
    }
    return new NodeTypes(changed);
  }

  /** Returns the catalogues. */
  public List<Catalogue> catalogues() {
    return catalogues;
  }

  /** Returns every type. */
  public List<NodeType> all() {
    return List.copyOf(byName.values());
  }

  /** Returns every type's name. */
  public List<String> names() {
    return byName.values().stream().map(NodeType::name).toList();
  }

  /** Returns the type with this name. */
  public Optional<NodeType> find(String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
  }
}
