package interlab.results;

import interlab.study.Actor;

/** Fired in the transaction in which a submission enters the analysis. */
public record Acceptance(Actor coordinator, String code, boolean complete) {}
