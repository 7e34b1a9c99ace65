package jdgo.partition;

/** The order of a partition's groups by falling size; see {@link SizeGroups} for the terms. */
interface GroupOrder {
  /** The number of groups that hold regions. */
  int count();

  /** The group at a position. */
  int at(int position);

  /** The number of groups, empty ones too, that are larger. */
  int rank(int group);

  /** Called when an empty group gains a region. */
  void occupy(int group);

  /** Called when a group loses its last region. */
  void vacate(int group);
}
