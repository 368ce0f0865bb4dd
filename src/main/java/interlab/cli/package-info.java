/** The commands, and the start-up of the portal. */
@NullMarked
package interlab.cli;

import org.jspecify.annotations.NullMarked;
