/** The embedded PostgreSQL, and the care with files that it needs. */
@NullMarked
package interlab.cli.database;

import org.jspecify.annotations.NullMarked;
