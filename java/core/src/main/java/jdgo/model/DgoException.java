package jdgo.model;

/** A mistake of the caller's, or a refusal. The message names the field and the cure. */
public class DgoException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String kind;

  /** An error of the given kind, such as {@code "bounds"}. */
  public DgoException(String kind, String message) {
    this(kind, message, null);
  }

  /** An error of the given kind that another one caused. */
  public DgoException(String kind, String message, Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  /** The stable identifier that a host raises, such as {@code "dgo:bounds"}. */
  public final String id() {
    return "dgo:" + kind;
  }

  /** The identifier without its prefix, such as {@code "bounds"}. */
  public final String kind() {
    return kind;
  }
}
