package interlab.results;

import interlab.study.Actor;

/**
 * Fired in the transaction in which a submission enters the analysis.
 *
 * @param previous the number of the laboratory's submission that was last accepted before it, or 0
 */
public record Acceptance(Actor coordinator, String code, int previous, boolean complete) {}
