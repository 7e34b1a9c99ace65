package jdgo.host.protocol;

import java.util.Map;
import jdgo.model.DgoException;

/**
 * An error that the user's code raised in a worker, with all its fields, so that the host can raise
 * it again.
 */
public final class HostError extends DgoException {
  private static final long serialVersionUID = 1L;

  private final transient Map<?, ?> fields;

  /** The fields are the identifier, the message, which names the point, and the stack. */
  public HostError(Map<?, ?> fields) {
    super("objective", String.valueOf(fields.get("message")));
    this.fields = fields;
  }

  /** The fields of the host's error that ended a run with {@code failure}, or null. */
  public static Map<?, ?> behind(Throwable failure) {
    if (failure instanceof HostError) {
      return ((HostError) failure).fields;
    }
    return failure == null ? null : behind(failure.getCause());
  }
}
