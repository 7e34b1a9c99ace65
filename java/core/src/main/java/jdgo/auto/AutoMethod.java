package jdgo.auto;

/** The methods that DIRECT_auto runs beside its partition. */
public enum AutoMethod {
  INCUMBENT_REFINEMENT,
  INTEGER_SEARCH,
  PARTITION_MULTISTART,
  COORDINATE_SEARCH,
  RANDOM_MULTISTART,
  BASIN_HOPPING,
  RESPONSE_SURFACE,
  LOCAL_CMA_ES,
  GLOBAL_CMA_ES
}
