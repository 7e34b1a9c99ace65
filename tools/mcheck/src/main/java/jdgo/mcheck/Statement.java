package jdgo.mcheck;

import java.util.List;
import jdgo.mcheck.Token.Kind;

/** The tokens between two separators, over all continued lines. Never empty. */
final class Statement {
  private static final Token NOTHING = new Token(Kind.OPERATOR, "", 0, -1, null);

  private final List<Token> tokens;

  Statement(List<Token> tokens) {
    this.tokens = tokens;
  }

  int size() {
    return tokens.size();
  }

  /**
   * The token at an index. Out of range it is one that matches nothing, so rules need no checks.
   */
  Token get(int i) {
    return i >= 0 && i < size() ? tokens.get(i) : NOTHING;
  }

  Statement from(int start) {
    return new Statement(tokens.subList(start, size()));
  }

  int firstLine() {
    return get(0).line;
  }

  int lastLine() {
    return get(size() - 1).line;
  }

  boolean startsWith(String... words) {
    for (String word : words) {
      if (get(0).is(word)) {
        return true;
      }
    }
    return false;
  }

  /** The index of the first {@code =} outside brackets, or -1. */
  int assignment() {
    for (int i = 0; i < size(); i++) {
      if (get(i).is("=") && get(i).depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the bracket that closes the one at {@code open}. */
  int closing(int open) {
    int i = open + 1;
    while (get(i).depth > get(open).depth) {
      i++;
    }
    return i;
  }
}
