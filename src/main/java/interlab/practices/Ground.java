package interlab.practices;

import java.util.Set;

/** A reason for which a practice allows an exclusion, and what it may be applied to. */
public record Ground(String key, String section, String description, Set<Scope> scopes) {}
