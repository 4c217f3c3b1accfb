package beatgraph.runner;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.Kind;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("beatgraph");

  @ParameterizedTest
  @CsvSource({
    "core, reactor org.objectweb.asm tools.jackson",
    "files, beatgraph.core reactor tools.jackson org.tukaani com.google.common.jimfs",
    "test, beatgraph.core beatgraph.files reactor com.sun.management",
    "viewer, beatgraph.core beatgraph.files beatgraph.audio reactor org.reactivestreams io.netty"
        + " org.eclipse",
    "time, beatgraph.core reactor org.xml",
    "audio, beatgraph.core com.lmax org.lwjgl org.bytedeco ",
    "gfx, beatgraph.core org.lwjgl org.joml de.javagl"
  })
  void aModuleUsesOnlyWhatItsArrowsPointAt(String module, String allowed) {
    String[] packages =
        Arrays.stream(("java javax org.jspecify beatgraph." + module + " " + allowed).split(" "))
            .map(name -> name + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("beatgraph." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "core, json math port text time",
    "files, manual",
    "audio, ''",
    "gfx, image",
    "viewer, ''"
  })
  void aModuleSharesOnlyTheseOfItsInternals(String module, String shared) {
    String internal = "beatgraph." + module + ".internal.";
    String[] packages =
        Arrays.stream(shared.split(" ")).map(name -> internal + name).toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackage("beatgraph." + module + "..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(internal + ".").and(resideOutsideOfPackages(packages)))
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("beatgraph.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** A switch would need a case for each new kind. What differs belongs in its registration. */
  @Test
  void nothingSwitchesOnAKindOfPort() {
    noClasses().should().callMethod(Kind.class, "ordinal").check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, Long> counts =
        CLASSES.stream()
            .filter(type -> !type.isAnonymousClass())
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info"))
            .collect(groupingBy(name -> name, counting()));
    counts.values().removeIf(count -> count == 1);
    // The first release promised two public nested types under each of these names.
    assertThat(counts)
        .containsOnlyKeys("Builder", "Entry", "Event", "Key", "Listener", "Note", "Provider")
        .allSatisfy((name, count) -> assertThat(count).as(name).isEqualTo(2));
  }

  /**
   * This also sees the tests, the benchmarks, the cluster and the examples, which are not on the
   * class path.
   */
  @Test
  void noTwoSourceFilesShareAName() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> folders = Files.walk(Cli.ROOT, 3)) {
      for (Path sources : folders.filter(path -> path.endsWith("src")).toList()) {
        try (Stream<Path> files = Files.walk(sources)) {
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("[A-Z].*\\.java"))
              .forEach(names::add);
        }
      }
    }
    assertThat(names).contains("SparkCluster.java", "BounceNode.java").doesNotHaveDuplicates();
  }
}
