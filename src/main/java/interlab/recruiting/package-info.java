/** Laboratories: their invitations, responses and codes. */
@NullMarked
package interlab.recruiting;

import org.jspecify.annotations.NullMarked;
