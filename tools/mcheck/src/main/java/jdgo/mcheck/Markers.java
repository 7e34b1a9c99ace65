package jdgo.mcheck;

import java.util.List;
import java.util.regex.Pattern;

/** Marker comments, by which a file allows a call that would otherwise be a fault. */
final class Markers {
  private static final Pattern ONE_HOST = Pattern.compile("% +(Octave|MATLAB) only(\\.|: .+)?$");
  private static final Pattern SAFE = Pattern.compile("% Safe: \\S");

  private final Lexer lexer;
  private final boolean wholeFile;

  Markers(Source source, Lexer lexer) {
    this.lexer = lexer;
    this.wholeFile = leadingCommentNamesHost(source.lines);
  }

  /** The leading comment is the first run of comment lines, with at most a heading above it. */
  private boolean leadingCommentNamesHost(List<String> lines) {
    List<Statement> statements = lexer.statements();
    int first =
        !statements.isEmpty() && statements.get(0).startsWith("function", "classdef") ? 1 : 0;
    int end = first < statements.size() ? statements.get(first).firstLine() - 1 : lines.size();
    boolean started = false;
    for (String line : lines.subList(0, end)) {
      if (ONE_HOST.matcher(line.trim()).matches()) {
        return true;
      }
      boolean comment = line.trim().startsWith("%");
      if (started && !comment) {
        return false;
      }
      started = comment;
    }
    return false;
  }

  boolean isForOneHost(Statement statement) {
    return wholeFile || has(statement, ONE_HOST);
  }

  boolean isCalledSafe(Statement statement) {
    return has(statement, SAFE);
  }

  private boolean has(Statement statement, Pattern marker) {
    for (int line = statement.firstLine(); line <= statement.lastLine(); line++) {
      if (marker.matcher(lexer.comment(line)).find()) {
        return true;
      }
    }
    return false;
  }
}
