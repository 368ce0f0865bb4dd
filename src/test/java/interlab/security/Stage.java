package interlab.security;

/** The points at which the marked study is crawled. */
enum Stage {
    /** The own laboratory's results are accepted, and the other's wait for inspection. */
    TESTING,
    ANALYSIS,
    FINAL_REVIEW,
    FILED
}
