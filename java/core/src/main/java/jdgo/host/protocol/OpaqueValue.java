package jdgo.host.protocol;

/** A host's value that cannot cross, such as a function handle. Only its description does. */
public final class OpaqueValue {
  private final String description;

  public OpaqueValue(String description) {
    this.description = description;
  }

  public boolean isHandle() {
    return description.equals("a function handle");
  }

  @Override
  public String toString() {
    return description;
  }
}
