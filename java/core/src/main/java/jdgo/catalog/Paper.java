package jdgo.catalog;

/** The publication of an algorithm. Names are in ASCII, because help texts must be. */
public final class Paper {
  private final String citation;
  private final String doi;

  /** The DOI may be empty. */
  Paper(String citation, String doi) {
    this.citation = citation;
    this.doi = doi;
  }

  @Override
  public String toString() {
    return doi.isEmpty() ? citation : citation + ", doi:" + doi;
  }
}
