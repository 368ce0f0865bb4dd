package interlab.practices;

import java.util.Set;

/**
 * A reason for which a practice allows an exclusion, and what it may be applied to.
 *
 * @param byTest whether only a step of a {@link Screening} can give it
 * @param flag the {@link Flag#test()} that has to single out each cell; empty when the ground rests on no flag
 */
public record Ground(String key, String section, String description, Set<Scope> scopes, boolean byTest, String flag) {
    public Ground(String key, String section, String description, Set<Scope> scopes, boolean byTest) {
        this(key, section, description, scopes, byTest, "");
    }

    public Ground(String key, String section, String description, Set<Scope> scopes) {
        this(key, section, description, scopes, false);
    }
}
