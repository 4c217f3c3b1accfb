package beatgraph.runner.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A type as its user sees it: with all that it inherits, whichever supertype declares that, and
 * with the supertypes' type arguments filled in.
 */
final class TypeHierarchy {
  /** Stands in a signature for any type that is not promised. */
  static final String UNPROMISED = "~internal";

  private final Class<?> type;
  private final Map<Class<?>, Type> ancestors = new LinkedHashMap<>();
  private final Map<Type, Type> arguments = new HashMap<>();

  TypeHierarchy(Class<?> type) {
    this.type = type;
    climb(type);
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** Returns whether a user's program may name the type. */
  static boolean isPromised(Class<?> type) {
    return isPromisedName(type.getName())
        && isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  static boolean isPromisedName(String className) {
    return !className.matches("beatgraph\\.(runner|cluster|bench|(.*\\.)?internal)\\..*");
  }

  /** Returns the supertypes, direct or not. */
  List<Type> supertypes() {
    return ancestors.values().stream().filter(each -> each != type).toList();
  }

  /** Returns the fields that no other hides. */
  Collection<Field> fields() {
    Map<String, Field> fields = new HashMap<>();
    for (Class<?> owner : ancestors.keySet()) {
      for (Field field : owner.getDeclaredFields()) {
        fields.merge(field.getName(), field, TypeHierarchy::nearer);
      }
    }
    return fields.values();
  }

  /** Returns the methods that no other overrides. */
  Collection<Method> methods() {
    Map<String, Method> methods = new HashMap<>();
    for (Class<?> owner : ancestors.keySet()) {
      boolean passesOnStatics = owner == type || !owner.isInterface();
      for (Method method : owner.getDeclaredMethods()) {
        if (!method.isSynthetic()
            && !Modifier.isPrivate(method.getModifiers())
            && (passesOnStatics || !Modifier.isStatic(method.getModifiers()))) {
          methods.merge(signature(method), method, TypeHierarchy::nearer);
        }
      }
    }
    return methods.values();
  }

  /** Returns whether a supertype's variable stands for a type, and so erases to another. */
  boolean isFilledIn(Type part) {
    return part instanceof GenericArrayType array
        ? isFilledIn(array.getGenericComponentType())
        : arguments.containsKey(part);
  }

  String signature(Executable callable) {
    String name = callable instanceof Method ? callable.getName() : "new";
    return name + "(" + names(callable.getGenericParameterTypes(), ", ") + ")";
  }

  /** Returns such as {@code <T0 extends Number>}, or empty text. */
  String variables(GenericDeclaration declaration) {
    List<String> variables = new ArrayList<>();
    for (TypeVariable<?> variable : declaration.getTypeParameters()) {
      variables.add(name(variable) + upperBounds(variable.getBounds()));
    }
    return variables.isEmpty() ? "" : "<" + String.join(", ", variables) + ">";
  }

  /** Variables go by their place, T0 for a type's and M0 for a method's, so they can be renamed. */
  String name(Type named) {
    if (arguments.containsKey(named)) {
      return name(arguments.get(named));
    } else if (named instanceof TypeVariable<?> variable) {
      GenericDeclaration owner = variable.getGenericDeclaration();
      return (owner instanceof Class<?> ? "T" : "M")
          + Arrays.asList(owner.getTypeParameters()).indexOf(variable);
    } else if (named instanceof ParameterizedType generic) {
      return name(generic.getRawType()) + "<" + names(generic.getActualTypeArguments(), ", ") + ">";
    } else if (named instanceof GenericArrayType array) {
      return name(array.getGenericComponentType()) + "[]";
    } else if (named instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "? super " + names(wildcard.getLowerBounds(), " & ")
          : "?" + upperBounds(wildcard.getUpperBounds());
    }
    Class<?> plain = (Class<?>) named;
    if (plain.isArray()) {
      return name(plain.getComponentType()) + "[]";
    }
    return isPromised(plain)
        ? plain.getName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "")
        : UNPROMISED;
  }

  String names(Type[] types, String separator) {
    return Arrays.stream(types).map(this::name).collect(joining(separator));
  }

  private String upperBounds(Type[] bounds) {
    return bounds[0] == Object.class ? "" : " extends " + names(bounds, " & ");
  }

  private void climb(Type ancestor) {
    Class<?> raw;
    if (ancestor instanceof ParameterizedType generic) {
      raw = (Class<?>) generic.getRawType();
      for (int i = 0; i < raw.getTypeParameters().length; i++) {
        arguments.putIfAbsent(raw.getTypeParameters()[i], generic.getActualTypeArguments()[i]);
      }
    } else {
      raw = (Class<?>) ancestor;
    }
    ancestors.putIfAbsent(raw, ancestor);
    if (raw.getGenericSuperclass() != null) {
      climb(raw.getGenericSuperclass());
    }
    Arrays.stream(raw.getGenericInterfaces()).forEach(this::climb);
  }

  /** A class's member wins over an interface's, and otherwise a subtype's over its supertype's. */
  private static <M extends Member> M nearer(M first, M second) {
    Class<?> one = first.getDeclaringClass();
    Class<?> other = second.getDeclaringClass();
    if (one.isInterface() != other.isInterface()) {
      return one.isInterface() ? second : first;
    }
    return one.isAssignableFrom(other) ? second : first;
  }
}
