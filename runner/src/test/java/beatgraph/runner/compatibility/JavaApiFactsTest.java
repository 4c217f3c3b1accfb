package beatgraph.runner.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is a type {@code A} as it was released, and as it is now. */
class JavaApiFactsTest {
  private static final String INTERNALS =
      """
      package beatgraph.internal;
      public class Internals {
        public static class Base { protected void f() {} }
        public static class Moved { protected void f() {} }
        public static class Generic<T> { public T f() { return null; } }
        public interface Marker {}
        public interface Owing { void g(Marker marker); }
      }""";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} } | class A { void f() {} } | gone: A#f()
          class A { public void f() {} } | class A { protected void f() {} } | now: A#f() = protected
          class A { protected void f() {} } | class A { public void f() {} } | now: A#f() = public
          class A { public void f() {} } | class A { public final void f() {} } | now: A#f() = public void
          class A { public void f() {} } | class A { public static void f() {} } | public static void
          class A { public void f() {} } | class A { public void f() throws Exception {} } | throws
          class A { public void f(int i) {} } | class A { public void f(long i) {} } | now: A#f(long)
          class A { public A(int... i) {} } | class A { public A(int[] i) {} } | takes varargs
          class A { public Class<A> c; } | class A { public Class<?> c; } | now: A#c = public Class<?>
          class A { public int i; } | class A { public final int i = 0; } | can be assigned
          interface A { int N = 1; } | interface A { int N = 2; } | now: A#N value = 2
          enum A { X, Y } | enum A { X } | gone: A#Y
          record A(int x, int y) {} | record A(int y, int x) {} | now: A component 0 = y
          class A implements Cloneable {} | class A {} | gone: A is a Cloneable
          class A {} | final class A {} | gone: A can be extended
          class A {} | abstract class A {} | gone: A can be instantiated
          interface A {} | sealed interface A {} record B() implements A {} | gone: A can be extended
          interface A {} | interface A { void f(); } | now: A abstract methods = f()
          interface A { default void f() {} } | interface A { void f(); } | abstract methods = f()
          abstract class A {} | abstract class A implements Owing {} | abstract methods = g(~internal)
          class A extends Base {} | class A {} | gone: A#f()
          class A { public A f() { return null; } } | class A extends Generic<A> {} | erased to
          """)
  void aBreakIsNamed(String released, String today, String message) throws Exception {
    assertThat(brokenLines(released, today)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} } | class A { @Deprecated public void f() {} public void f(int i) {} }
          class A { protected final void f() {} } | class A { public void f() {} }
          class A { protected void f() {} } | class A extends Base implements Marker {}
          class A { public void f() {} } | class A extends B {} static class B { public void f() {} }
          class A extends Base { public Base b; } | class A extends Moved { public Moved b; }
          class A extends Generic<A> {} | class A extends Generic<A> { public A f() { return null; } }
          interface A<T> { <U> T f(U u); } | interface A<X> { <Y> X f(Y y); }
          interface A { void f(); } | interface A { default void f() {} default void g() {} }
          abstract class A { A() {} } | abstract class A { A() {} public abstract void f(); }
          class A { public String toString() { return ""; } } | class A {}
          enum A { X } | enum A { W, X }
          """)
  void aHarmlessChangePasses(String released, String today) throws Exception {
    assertThat(brokenLines(released, today)).isEmpty();
  }

  private String brokenLines(String released, String today) throws Exception {
    List<String> lines = facts("released", released).stream().map(PromisedFact::line).toList();
    return String.join("\n", ReleaseListing.brokenLines(lines, facts("today", today)))
        .replace("beatgraph.Api$", "");
  }

  private List<PromisedFact> facts(String version, String declaration) throws Exception {
    Path root = Files.createDirectory(folder.resolve(version));
    String api =
        "package beatgraph; import beatgraph.internal.Internals.*;"
            + " public class Api { public static %s }".formatted(declaration);
    String[] arguments = {
      "-proc:none",
      "-cp",
      root.toString(),
      "-d",
      root.toString(),
      Files.writeString(root.resolve("Api.java"), api).toString(),
      Files.writeString(root.resolve("Internals.java"), INTERNALS).toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      return JavaApiFacts.of(ClassPathScanner.under(root, loader));
    }
  }
}
