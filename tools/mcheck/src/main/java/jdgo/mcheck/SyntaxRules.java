package jdgo.mcheck;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import jdgo.mcheck.Token.Kind;
import jdgo.mcheck.Token.Role;

/** Rejects syntax that one host lacks. No marker allows it, as that host cannot load the file. */
final class SyntaxRules {
  private static final Set<String> OPERATORS =
      Keywords.words("+ - * / \\ ^ .* ./ .\\ .^ < <= > >= == ~= ~ & | && || = : , ; . @");
  private static final Pattern NUMBER_START = Pattern.compile("[\\d.].*");
  private static final Pattern DECIMAL = Pattern.compile("[\\d.]+([eEdD][+-]?\\d+)?[ijIJ]?");

  private final Source source;

  private SyntaxRules(Source source) {
    this.source = source;
  }

  static void check(Source source, List<Statement> statements, Outline outline) {
    SyntaxRules rules = new SyntaxRules(source);
    for (Statement statement : statements) {
      for (int i = 0; i < statement.size(); i++) {
        rules.checkSpelling(statement.get(i));
        rules.checkIndexing(statement.get(i - 1), statement.get(i));
        if (statement.get(i).is("=") && !outline.classHeadings.contains(statement)) {
          rules.checkAssignment(statement, i);
        }
      }
      if (statement.startsWith("function")
          && !statements.get(0).startsWith("function", "classdef")) {
        source.report(
            statement.firstLine(),
            "a function in a script: Octave wants it first and MATLAB last, so give it a file");
      }
    }
  }

  private void checkSpelling(Token token) {
    String text = token.text;
    if (token.kind == Kind.KEYWORD && Keywords.isOctaveOnly(text)) {
      source.report(token.line, "only Octave has the keyword " + text);
    } else if (token.kind == Kind.OPERATOR && !OPERATORS.contains(text)) {
      source.report(token.line, text + " is not an operator of both hosts");
    } else if (text.startsWith("\"")) {
      source.report(token.line, "double quotes mean different things in the hosts: use '");
    } else if (text.startsWith("_")) {
      source.report(token.line, "in MATLAB a name starts with a letter, unlike " + text);
    } else if (token.kind == Kind.LITERAL
        && NUMBER_START.matcher(text).matches()
        && !DECIMAL.matcher(text).matches()) {
      source.report(token.line, text + " is not a number in MATLAB R2017b");
    }
  }

  private void checkIndexing(Token before, Token token) {
    boolean bracket =
        token.kind == Kind.OPEN && (token.role == Role.CALL || token.role == Role.CONTENT);
    boolean indexable =
        before.kind == Kind.NAME
            || before.kind == Kind.FIELD
            || before.role == Role.CONTENT
            || before.role == Role.DYNAMIC_FIELD;
    // s(k).name is fine. NameRules, which knows variables from functions, catches f(x).name.
    boolean field = token.is(".") && before.role != Role.CALL;
    if ((bracket || field) && !indexable) {
      source.report(token.line, "MATLAB cannot index a result or a literal: assign it first");
    }
  }

  private void checkAssignment(Statement statement, int at) {
    Token sign = statement.get(at);
    boolean loop = statement.startsWith("for", "parfor") && at <= 3;
    if (statement.startsWith("global", "persistent")) {
      source.report(sign.line, "MATLAB cannot give a value in a declaration");
    } else if (statement.startsWith("function") && sign.depth > 0) {
      source.report(sign.line, "MATLAB has no default arguments: test nargin");
    } else if (!loop
        && (at != statement.assignment() || statement.startsWith("if", "elseif", "while"))) {
      source.report(sign.line, "in MATLAB an assignment is a statement of its own");
    }
  }
}
