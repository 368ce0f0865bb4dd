/** A consistent copy of the whole database in one file, and the way back. */
@NullMarked
package interlab.cli.backup;

import org.jspecify.annotations.NullMarked;
