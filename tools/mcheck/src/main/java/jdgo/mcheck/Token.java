package jdgo.mcheck;

/** A name, keyword, literal or operator of a statement. */
final class Token {
  enum Kind {
    /** A variable, a function or a package. */
    NAME,
    /** A name after a dot. */
    FIELD,
    KEYWORD,
    /** A number, a text, the words of a command, or the {@code end} of an index. */
    LITERAL,
    TRANSPOSE,
    OPERATOR,
    OPEN,
    CLOSE
  }

  /** What a pair of brackets does. */
  enum Role {
    /** {@code f(x)}, a call or an index. */
    CALL,
    /** <code>c{k}</code>. */
    CONTENT,
    /** {@code s.(name)}. */
    DYNAMIC_FIELD,
    /** The parameters of an anonymous function. */
    PARAMETERS,
    /** {@code (a + b)}. */
    GROUP,
    /** A matrix or a cell array, where blanks separate elements. */
    ARRAY
  }

  final Kind kind;
  final String text;
  final int line;

  /** The number of brackets around this token; a bracket does not count itself. */
  final int depth;

  /** Null unless this is a bracket. */
  final Role role;

  Token(Kind kind, String text, int line, int depth, Role role) {
    this.kind = kind;
    this.text = text;
    this.line = line;
    this.depth = depth;
    this.role = role;
  }

  /**
   * Whether this is the given keyword or operator, and not a field or string with the same text.
   */
  boolean is(String spelling) {
    return kind != Kind.LITERAL && kind != Kind.FIELD && text.equals(spelling);
  }

  /** Whether a quote right after this transposes, and a bracket indexes. */
  boolean endsValue() {
    return kind == Kind.CLOSE
        ? role != Role.PARAMETERS
        : kind != Kind.KEYWORD && kind != Kind.OPERATOR && kind != Kind.OPEN;
  }
}
