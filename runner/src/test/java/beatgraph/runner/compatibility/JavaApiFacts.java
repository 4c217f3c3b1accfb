package beatgraph.runner.compatibility;

import static beatgraph.runner.compatibility.PromisedFact.demands;
import static beatgraph.runner.compatibility.PromisedFact.exactly;
import static beatgraph.runner.compatibility.PromisedFact.exists;
import static beatgraph.runner.compatibility.TypeHierarchy.isVisible;
import static java.util.stream.Collectors.joining;

import beatgraph.files.Json;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what a type promises to those who call it, extend it or implement it. */
final class JavaApiFacts {
  /** The line that names such a supertype promises its members, which vary with the JDK. */
  private static final Set<Class<?>> JDK_BASES = Set.of(Object.class, Enum.class, Throwable.class);

  private static final String ERASED = ", erased to ";

  private final List<PromisedFact> facts = new ArrayList<>();
  private final Class<?> type;
  private final TypeHierarchy hierarchy;
  private final boolean isExtensible;

  private JavaApiFacts(Class<?> type) {
    this.type = type;
    hierarchy = new TypeHierarchy(type);
    isExtensible =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface()
                || Arrays.stream(type.getDeclaredConstructors())
                    .anyMatch(constructor -> isVisible(constructor.getModifiers())));
  }

  /** Returns the facts of those types that are promised. */
  static List<PromisedFact> of(List<Class<?>> types) throws IllegalAccessException {
    List<PromisedFact> all = new ArrayList<>();
    for (Class<?> type : types) {
      if (TypeHierarchy.isPromised(type)) {
        JavaApiFacts one = new JavaApiFacts(type);
        one.addType();
        one.addMembers();
        all.addAll(one.facts);
      }
    }
    // An abstract method is owed even if its signature is not promised.
    all.removeIf(
        fact ->
            fact.line().contains(TypeHierarchy.UNPROMISED)
                && !fact.subject().endsWith(" abstract methods"));
    return all;
  }

  private void addType() {
    String name = type.getName();
    boolean isInner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    String sort = type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    sort = type.isInterface() ? "interface" : isInner ? "inner class" : sort;
    facts.add(withAccess(name, type.getModifiers(), false, sort + hierarchy.variables(type)));
    hierarchy.supertypes().stream()
        .filter(supertype -> supertype != Object.class)
        .forEach(supertype -> facts.add(exists(name + " is a " + hierarchy.name(supertype))));
    if (type.isRecord()) {
      RecordComponent[] components = type.getRecordComponents();
      for (int i = 0; i < components.length; i++) {
        facts.add(exactly(name + " component " + i, components[i].getName()));
      }
    }
    if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
      facts.add(exists(name + " can be instantiated"));
    }
    if (isExtensible) {
      facts.add(exists(name + " can be extended"));
      List<String> owed =
          hierarchy.methods().stream()
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .filter(method -> !(type.isInterface() && isFromJdkBase(method)))
              .map(hierarchy::signature)
              .toList();
      facts.add(demands(name + " abstract methods", owed));
    }
  }

  private void addMembers() throws IllegalAccessException {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isListed(constructor)) {
        addCallable(constructor, false, "");
      }
    }
    for (Method method : hierarchy.methods()) {
      if (isListed(method) && !isFromJdkBase(method)) {
        boolean isFixed = (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) != 0;
        addCallable(
            method, isExtensible && !isFixed, hierarchy.name(method.getGenericReturnType()));
      }
    }
    for (Field field : hierarchy.fields()) {
      if (isListed(field)) {
        addField(field);
      }
    }
  }

  private boolean isListed(Member member) {
    int modifiers = member.getModifiers();
    return !member.isSynthetic()
        && !JDK_BASES.contains(member.getDeclaringClass())
        && (Modifier.isPublic(modifiers) || (isExtensible && Modifier.isProtected(modifiers)));
  }

  /** An override such as {@code toString} may come and go, as the method stays. */
  private boolean isFromJdkBase(Method method) {
    return JDK_BASES.stream()
        .filter(base -> base.isAssignableFrom(type))
        .flatMap(base -> Arrays.stream(base.getMethods()))
        .anyMatch(
            inherited ->
                inherited.getName().equals(method.getName())
                    && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
  }

  private void addCallable(Executable callable, boolean isOverridable, String result) {
    String subject = type.getName() + "#" + hierarchy.signature(callable);
    String checked =
        Arrays.stream(callable.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .filter(thrown -> !Error.class.isAssignableFrom(thrown))
            .map(hierarchy::name)
            .sorted()
            .collect(joining(", "));
    String shape =
        words(
            Modifier.isStatic(callable.getModifiers()) ? "static" : "",
            hierarchy.variables(callable),
            result,
            checked.isEmpty() ? "" : "throws " + checked);
    PromisedFact fact =
        withAccess(subject, callable.getModifiers(), isOverridable, shape + erasure(callable));
    // An override keeps the inherited erasure alive, as a bridge.
    facts.add(
        new PromisedFact(
            subject,
            fact.value(),
            released -> fact.honours().test(released) || fact.honours().test(unerased(released))));
    if (callable.isVarArgs() && !fact.line().contains(TypeHierarchy.UNPROMISED)) {
      facts.add(exists(subject + " takes varargs"));
    }
  }

  /** A compiled call names the erased types, which a move into a generic supertype changes. */
  private String erasure(Executable callable) {
    if (callable instanceof Method method
        && (hierarchy.isFilledIn(method.getGenericReturnType())
            || Arrays.stream(method.getGenericParameterTypes()).anyMatch(hierarchy::isFilledIn))) {
      String parameters = hierarchy.names(method.getParameterTypes(), ", ");
      return ERASED + "(" + parameters + ") " + hierarchy.name(method.getReturnType());
    }
    return "";
  }

  private static String unerased(String value) {
    return value.split(ERASED, 2)[0];
  }

  private void addField(Field field) throws IllegalAccessException {
    String subject = type.getName() + "#" + field.getName();
    int modifiers = field.getModifiers();
    String shape =
        words(
            Modifier.isStatic(modifiers) ? "static" : "",
            field.isEnumConstant() ? "enum constant" : hierarchy.name(field.getGenericType()));
    if (hierarchy.isFilledIn(field.getGenericType())) {
      shape += ERASED + hierarchy.name(field.getType());
    }
    facts.add(withAccess(subject, modifiers, false, shape));
    if (!Modifier.isFinal(modifiers)) {
      facts.add(exists(subject + " can be assigned"));
    } else if (Modifier.isStatic(modifiers)
        && (field.getType().isPrimitive() || field.getType() == String.class)) {
      // A compiled program holds its own copy of a constant.
      field.setAccessible(true);
      Object value = field.get(null);
      String text = value instanceof String ? Json.write(value) : String.valueOf(value);
      facts.add(exactly(subject + " value", text));
    }
  }

  /** Access may widen, unless a user's protected override would then no longer compile. */
  private static PromisedFact withAccess(
      String subject, int modifiers, boolean isOverridable, String shape) {
    String access = Modifier.isPublic(modifiers) ? "public" : "protected";
    String value = words(access, isOverridable ? "overridable" : "", shape);
    List<String> honoured = List.of(value, words(access, shape), words("protected", shape));
    return new PromisedFact(subject, value, honoured::contains);
  }

  private static String words(String... words) {
    return Stream.of(words).filter(word -> !word.isEmpty()).collect(joining(" "));
  }
}
