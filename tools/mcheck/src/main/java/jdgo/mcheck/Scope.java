package jdgo.mcheck;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jdgo.mcheck.Token.Kind;
import jdgo.mcheck.Token.Role;

/** Statements that share variables. As in MATLAB, a name assigned anywhere in them is one. */
final class Scope {
  final List<Statement> statements = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();

  void declare(String variable) {
    variables.add(variable);
  }

  void add(Statement statement) {
    statements.add(statement);
    if (statement.startsWith("global", "persistent")) {
      declareNames(statement, statement.size(), 0);
    } else if (statement.startsWith("for", "parfor")) {
      declare(statement.get(statement.get(1).is("(") ? 2 : 1).text);
    } else if (statement.startsWith("catch") && statement.size() == 2) {
      declare(statement.get(1).text);
    } else {
      declareNames(statement, statement.assignment(), statement.startsWith("[") ? 1 : 0);
    }
  }

  /** Adds a property declaration, in which only the default value is code. */
  void addProperty(Statement property) {
    if (property.assignment() >= 0) {
      statements.add(property.from(property.assignment()));
    }
  }

  private void declareNames(Statement statement, int end, int depth) {
    for (int i = 0; i < end; i++) {
      if (statement.get(i).kind == Kind.NAME && statement.get(i).depth == depth) {
        declare(statement.get(i).text);
      }
    }
  }

  /** Whether the name at index {@code at} is a variable or an anonymous function's parameter. */
  boolean isVariable(Statement statement, int at) {
    String name = statement.get(at).text;
    if (statement.get(at - 1).is("@")) {
      return false;
    }
    if (variables.contains(name)) {
      return true;
    }
    for (int open = 0; open < at; open++) {
      Token token = statement.get(open);
      if (token.kind == Kind.OPEN
          && token.role == Role.PARAMETERS
          && hasParameter(statement, open, name)
          && at < bodyEnd(statement, open)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasParameter(Statement statement, int open, String name) {
    for (int i = statement.closing(open); i > open; i--) {
      if (statement.get(i).is(name)) {
        return true;
      }
    }
    return false;
  }

  /** An anonymous function ends at the next separator or closing bracket at its own depth. */
  private static int bodyEnd(Statement statement, int open) {
    int depth = statement.get(open).depth;
    for (int i = open; ; i++) {
      Token token = statement.get(i);
      if (token.depth < depth || (token.depth == depth && (token.is(",") || token.is(";")))) {
        return i;
      }
    }
  }
}
