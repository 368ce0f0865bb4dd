/** The people who run a study, and the invitations through which anyone gets a role. */
@NullMarked
package interlab.team;

import org.jspecify.annotations.NullMarked;
