package interlab.audit;

/** Who made a change. Someone who declines an invitation has no account. */
public record Author(@Nullable UUID accountId, String name) {}
