package interlab.audit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who made a change. Someone who declines an invitation has no account. */
public record Author(@Nullable UUID accountId, String name) {}
