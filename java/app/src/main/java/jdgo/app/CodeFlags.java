package jdgo.app;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Model;
import jdgo.model.Objective;
import jdgo.model.ObjectiveKind;
import jdgo.model.Problem;
import jdgo.model.VectorFunction;
import picocli.CommandLine.Option;

/** The flags of {@code solve} that make a Java class or an Octave function the objective. */
final class CodeFlags {
  @Option(
      names = "--class",
      paramLabel = "NAME",
      description =
          "A jdgo.model.Objective, Model or VectorFunction of yours, in place of --problem.")
  private String className;

  @Option(names = "--jar", paramLabel = "FILE", description = "Where it is. May be repeated.")
  private List<File> jars = new ArrayList<>();

  @Option(
      names = "--function",
      paramLabel = "FILE.m",
      description =
          "A function for Octave, f = name(x) or [f, g, h] = name(x), in place of --problem.")
  private File function;

  /** The name of the user's class, or null. */
  String className() {
    return className;
  }

  boolean hasFunction() {
    return function != null;
  }

  /** The absolute paths of the user's jars. */
  List<File> jars() {
    if (className == null && !jars.isEmpty()) {
      throw new DgoException("objective", "--jar needs --class, the objective's full name.");
    }
    List<File> found = new ArrayList<>();
    jars.forEach(jar -> found.add(existing(jar, "--jar")));
    return found;
  }

  /** The absolute path of the function's file. */
  File function() {
    if (!function.getName().matches("[A-Za-z]\\w*\\.m")) {
      throw new DgoException(
          "objective", "--function is " + function + ": give a function's file, as in cost.m.");
    }
    return existing(function, "--function");
  }

  private static File existing(File file, String flag) {
    if (!file.isFile()) {
      throw new DgoException("objective", flag + " names " + file + ", which is not a file.");
    }
    return file.getAbsoluteFile();
  }

  /** The folder of jDGO's {@code .m} files, in the checkout or the zip that has this program. */
  static File toolbox() {
    try {
      URL built = CodeFlags.class.getProtectionDomain().getCodeSource().getLocation();
      for (File at = new File(built.toURI()); at != null; at = at.getParentFile()) {
        for (File folder : new File[] {at, new File(at, "matlab")}) {
          if (new File(folder, "+dgo").isDirectory()) {
            return folder;
          }
        }
      }
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    throw new DgoException(
        "objective",
        "--function needs jDGO's .m files: leave this jar where the zip or the build put it.");
  }

  /** Instantiates the user's class as a problem. On a cluster the context loader has the jars. */
  static Problem problem(
      String name, List<File> jars, Bounds bounds, ObjectiveKind kind, int count, int g, int h) {
    Object made = instantiate(name, jars);
    if (kind != ObjectiveKind.VALUE) {
      if (made instanceof VectorFunction) {
        return Problem.ofVectorModel((VectorFunction) made, kind, count, g, h, bounds).named(name);
      }
      throw new DgoException(
          "objective",
          "With --" + kind.word() + ", " + name + " must implement jdgo.model.VectorFunction.");
    }
    if (made instanceof Model && (g + h > 0 || !(made instanceof Objective))) {
      return Problem.ofModel((Model) made, g, h, bounds).named(name);
    }
    if (made instanceof Objective && g + h == 0) {
      return Problem.of((Objective) made, bounds).named(name);
    }
    if (made instanceof VectorFunction) {
      throw new DgoException(
          "objective",
          name + " returns a vector: give its length as --residuals M or --objectives M.");
    }
    throw new DgoException(
        "objective",
        name + " must implement jdgo.model." + (g + h > 0 ? "Model." : "Objective or Model."));
  }

  private static Object instantiate(String name, List<File> jars) {
    try {
      URL[] urls = new URL[jars.size()];
      for (int k = 0; k < urls.length; k++) {
        urls[k] = jars.get(k).toURI().toURL();
      }
      // The loader stays open, because the object may load more classes during the search.
      ClassLoader loader = new URLClassLoader(urls, Thread.currentThread().getContextClassLoader());
      return Class.forName(name, true, loader).getConstructor().newInstance();
    } catch (ReflectiveOperationException | IOException | LinkageError e) {
      throw new DgoException(
          "objective",
          "--class "
              + name
              + " cannot be made ("
              + (e.getCause() == null ? e : e.getCause())
              + "). Give its full name and its --jar; it needs a public constructor without"
              + " parameters.",
          e);
    }
  }
}
