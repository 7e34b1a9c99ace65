package jdgo.mcheck;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.mcheck.Token.Kind;
import jdgo.mcheck.Token.Role;

/**
 * Splits a file into statements and comments. It also reads Octave's dialect, so that one fault
 * does not hide the next, and itself reports the faults that produce no token.
 */
final class Lexer {
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
  // A number excludes the dot of "1./x" and of "1...", and includes the letters of "0x1F".
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+(\\.(?![*/\\\\^']|\\.\\.)\\d*)?|\\.\\d+)([eEdD][+-]?\\d+)?\\w*");
  private static final Pattern TEXT =
      Pattern.compile("'([^']++|'')*+'|\"([^\"\\\\]++|\\\\.|\"\")*+\"");
  private static final Pattern OPERATOR =
      Pattern.compile(
          "\\+\\+|--|&&|\\|\\||\\.?(\\*\\*|[-+*/\\\\^])=?|[<>=~!&|]=?|.", Pattern.DOTALL);
  // Command syntax, after a first name: "hold on" and "clear -x", but not "a - b" or "a (1)".
  private static final Pattern COMMAND_WORDS =
      Pattern.compile(" +(?=[\\w'\"]|[-+*/~.]+[A-Za-z])([^'\"%#,;]++|'[^']*')*+");

  private final Source source;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<Integer, String> comments = new HashMap<>();
  private final Deque<Token> brackets = new ArrayDeque<>();
  private List<Token> tokens = new ArrayList<>();
  private String text;
  private int line;
  private int column;
  private boolean afterBlank;

  Lexer(Source source) {
    this.source = source;
    int blockComments = 0;
    for (String next : source.lines) {
      text = next;
      line++;
      String trimmed = text.trim();
      if (trimmed.equals("%{")) {
        blockComments++;
      } else if (blockComments == 0) {
        readLine();
      } else if (trimmed.equals("%}")) {
        blockComments--;
      }
    }
    if (!brackets.isEmpty()) {
      source.report(brackets.peek().line, "this bracket is never closed");
    }
    endStatement();
  }

  List<Statement> statements() {
    return statements;
  }

  /** The comment that ends a line, or an empty text. */
  String comment(int lineNumber) {
    return comments.getOrDefault(lineNumber, "");
  }

  private void readLine() {
    column = 0;
    afterBlank = true;
    while (column < text.length()) {
      char c = text.charAt(column);
      if (Character.isWhitespace(c)) {
        column++;
        afterBlank = true;
      } else if (text.startsWith("...", column)) {
        comments.put(line, text.substring(column + "...".length()).trim());
        return;
      } else if (c == '%' || c == '#') {
        if (c == '#') {
          source.report(line, "only Octave has # comments: use %");
        }
        comments.put(line, text.substring(column));
        break;
      } else {
        readToken(c);
        afterBlank = false;
      }
    }
    endLine();
  }

  private void endLine() {
    if (brackets.isEmpty()) {
      endStatement();
    } else if (brackets.peek().text.equals("(")) {
      source.report(line, "MATLAB needs ... to continue a line inside parentheses");
    } else {
      add(Kind.OPERATOR, ";", null);
    }
  }

  private void readToken(char c) {
    if (c == '\'' && followsValue()) {
      take(Kind.TRANSPOSE, "'", null);
    } else if (text.startsWith(".'", column)) {
      take(Kind.TRANSPOSE, ".'", null);
    } else if (c == '\'' || c == '"') {
      readText();
    } else if ("([{".indexOf(c) >= 0) {
      take(Kind.OPEN, String.valueOf(c), roleOf(c));
      brackets.push(last());
    } else if (")]}".indexOf(c) >= 0 && !brackets.isEmpty()) {
      take(Kind.CLOSE, String.valueOf(c), brackets.pop().role);
    } else if ((c == ',' || c == ';') && brackets.isEmpty()) {
      column++;
      endStatement();
    } else if (match(WORD) != null) {
      readWord(match(WORD));
    } else if (match(NUMBER) != null) {
      take(Kind.LITERAL, match(NUMBER), null);
    } else {
      take(Kind.OPERATOR, match(OPERATOR), null);
    }
  }

  private void readText() {
    String quoted = match(TEXT);
    if (quoted == null) {
      source.report(line, "this text is never closed");
      quoted = text.substring(column);
    }
    take(Kind.LITERAL, quoted, null);
  }

  private void readWord(String word) {
    if (!tokens.isEmpty() && last().is(".")) {
      take(Kind.FIELD, word, null);
    } else if (word.equals("end") && !brackets.isEmpty()) {
      take(Kind.LITERAL, word, null);
    } else if (Keywords.isKeyword(word)) {
      if (Keywords.closesBlock(word)) {
        endStatement();
      }
      take(Kind.KEYWORD, word, null);
      if (Keywords.standsAlone(word)) {
        endStatement();
      }
    } else {
      take(Kind.NAME, word, null);
      String words = tokens.size() == 1 ? match(COMMAND_WORDS) : null;
      if (words != null) {
        take(Kind.LITERAL, words, null);
      }
    }
  }

  private Role roleOf(char bracket) {
    if (bracket != '(') {
      return bracket == '{' && followsValue() ? Role.CONTENT : Role.ARRAY;
    }
    if (followsValue()) {
      return Role.CALL;
    }
    if (!tokens.isEmpty() && last().is("@")) {
      return Role.PARAMETERS;
    }
    return !tokens.isEmpty() && last().is(".") ? Role.DYNAMIC_FIELD : Role.GROUP;
  }

  /** Whether the next token applies to the value before it. In an array, a blank separates them. */
  private boolean followsValue() {
    boolean inArray = !brackets.isEmpty() && brackets.peek().role == Role.ARRAY;
    return !tokens.isEmpty() && last().endsValue() && !(afterBlank && inArray);
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(column, text.length());
    return matcher.lookingAt() ? matcher.group() : null;
  }

  private Token last() {
    return tokens.get(tokens.size() - 1);
  }

  private void take(Kind kind, String spelling, Role role) {
    add(kind, spelling, role);
    column += spelling.length();
  }

  private void add(Kind kind, String spelling, Role role) {
    tokens.add(new Token(kind, spelling, line, brackets.size(), role));
  }

  private void endStatement() {
    if (!tokens.isEmpty()) {
      statements.add(new Statement(tokens));
      tokens = new ArrayList<>();
    }
  }
}
