package jdgo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import jdgo.model.Option;
import jdgo.model.Stop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything that a program could use in a release is still there, with the same signature. */
class PublicApiTest {
  private static final List<String> PUBLIC_PACKAGES = Arrays.asList("jdgo", "jdgo.model");

  @ParameterizedTest
  @ValueSource(strings = {"release-1.0", "release-1.1"})
  void nothingReleasedHasChanged(String release) throws IOException {
    Set<String> current = signatures();
    // To pin a new release, copy this file beside the old one.
    Files.write(Paths.get("target/api.txt"), current);

    Set<String> missing =
        new TreeSet<>(Files.readAllLines(Paths.get("src/test/resources", release, "api.txt")));
    missing.removeAll(current);
    assertEquals(Collections.emptySet(), missing);
  }

  private static Set<String> signatures() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass imported :
        new ClassFileImporter()
            .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation())) {
      if (PUBLIC_PACKAGES.contains(imported.getPackageName())
          && Modifier.isPublic(imported.reflect().getModifiers())) {
        addSignatures(imported.reflect(), lines);
      }
    }
    Solver.names().forEach(name -> lines.add("algorithm " + name));
    Stream.of(Stop.values()).forEach(stop -> lines.add("stop " + stop.ordinal() + " " + stop));
    for (Option<?> option : Option.all()) {
      lines.add("option " + option);
      option.choices().forEach(choice -> lines.add("option " + option + " " + choice));
    }
    return lines;
  }

  private static void addSignatures(Class<?> type, Set<String> lines) {
    lines.add(type.toGenericString() + " extends " + type.getSuperclass());
    Stream.of(type.getInterfaces()).forEach(parent -> lines.add(type + " implements " + parent));
    // Users implement these, so a second abstract method would break them.
    if (type.isAnnotationPresent(FunctionalInterface.class)) {
      lines.add(type + " is functional");
    }
    Stream.of(type.getConstructors()).forEach(made -> lines.add(made.toGenericString()));
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(lines::add);
    Stream.of(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(Method::toGenericString)
        .forEach(lines::add);
  }
}
