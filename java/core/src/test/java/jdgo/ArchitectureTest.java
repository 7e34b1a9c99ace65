package jdgo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package uses only those before it. */
  private static final List<String> ORDER =
      Arrays.asList(
          "jdgo.text",
          "jdgo.model",
          "jdgo.link",
          "jdgo.link.binding",
          "jdgo.numeric",
          "jdgo.store",
          "jdgo.space",
          "jdgo.evaluation",
          "jdgo.parallel",
          "jdgo.journal",
          "jdgo.external",
          "jdgo.polytope",
          "jdgo.partition",
          "jdgo.ranking",
          "jdgo.selection",
          "jdgo.linear",
          "jdgo.surrogate",
          "jdgo.local",
          "jdgo.fit",
          "jdgo.discrete",
          "jdgo.search",
          "jdgo.direct",
          "jdgo.auto",
          "jdgo.pareto",
          "jdgo.catalog",
          "jdgo.driver",
          "jdgo.session",
          "jdgo.library",
          "jdgo.experiment",
          "jdgo",
          "jdgo.host.protocol",
          "jdgo.host.worker",
          "jdgo.bridge");

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    for (JavaClass type : MAIN) {
      assertTrue(ORDER.contains(type.getPackageName()), type + " has no place in the order");
    }
    for (int k = 0; k + 1 < ORDER.size(); k++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(k))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(k + 1, ORDER.size()).toArray(new String[0]))
          .allowEmptyShould(true)
          .check(MAIN);
    }
  }

  @Test
  void theBridgeHasOnlySignaturesThatBothHostsPassUnchanged() {
    List<String> passable = Arrays.asList("void", "double", "boolean", "[D", "java.lang.String");
    for (JavaClass type : MAIN) {

      if (!type.getPackageName().equals("jdgo.bridge")
          || !type.getModifiers().contains(JavaModifier.PUBLIC)) {
        continue;
      }
      List<JavaMethod> methods =
          type.getMethods().stream()
              .filter(m -> m.getModifiers().contains(JavaModifier.PUBLIC))
              .collect(Collectors.toList());
      assertEquals(
          methods.size(),
          methods.stream().map(JavaMethod::getName).distinct().count(),
          type + " overloads");
      for (JavaMethod method : methods) {
        assertTrue(passable.contains(method.getRawReturnType().getName()), method::getFullName);
        method
            .getRawParameterTypes()
            .forEach(p -> assertTrue(passable.contains(p.getName()), method::getFullName));
      }
    }
  }

  @Test
  void noTwoSourceFilesShareANameAndNoneImportsTheBridge() throws IOException {
    Map<String, Path> seen = new HashMap<>();
    for (Path file : javaSources()) {
      assertNull(seen.put(file.getFileName().toString(), file), file::toString);
      assertTrue(
          Files.readAllLines(file).stream()
              .noneMatch(line -> line.matches("import .*jdgo\\.bridge\\..*")),
          file::toString);
    }
  }

  /** The classes of all modules. */
  private static List<Path> javaSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String folder : Arrays.asList("..", "../../tools")) {
      try (Stream<Path> files = Files.walk(Paths.get(folder))) {
        files
            .filter(file -> file.toString().matches(".*\\bsrc\\b.*\\b[A-Z]\\w*\\.java"))
            .forEach(sources::add);
      }
    }
    assertTrue(sources.size() > ORDER.size());
    return sources;
  }
}
