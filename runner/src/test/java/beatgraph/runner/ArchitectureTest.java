package beatgraph.runner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("beatgraph");

  @ParameterizedTest
  @CsvSource({
    "core, reactor org.objectweb.asm",
    "files, beatgraph.core reactor tools.jackson org.tukaani com.google.common.jimfs",
    "test, beatgraph.core beatgraph.files reactor com.sun.management",
    "viewer, beatgraph.core beatgraph.files beatgraph.audio reactor org.reactivestreams io.netty"
        + " org.eclipse",
    "time, beatgraph.core reactor org.xml",
    "audio, beatgraph.core com.lmax org.lwjgl org.bytedeco org.jtransforms",
    "gfx, beatgraph.core org.lwjgl org.joml tools.jackson de.javagl"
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
  @ValueSource(strings = {"core", "audio", "gfx"})
  void aModulesInternalsAreItsOwn(String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("beatgraph." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("beatgraph." + module + ".internal..")
        .check(CLASSES);
  }
}
