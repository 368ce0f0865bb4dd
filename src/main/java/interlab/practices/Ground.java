package interlab.practices;

import java.util.Set;

/**
 * A reason for which a practice allows an exclusion, and what it may be applied to.
 *
 * @param byTest whether only a step of a {@link Screening} can give it
 */
public record Ground(String key, String section, String description, Set<Scope> scopes, boolean byTest) {
    public Ground(String key, String section, String description, Set<Scope> scopes) {
        this(key, section, description, scopes, false);
    }
}
