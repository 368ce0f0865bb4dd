/** What the workflow needs from a practice. Each practice is one package below this one. No database. */
@NullMarked
package interlab.practices;

import org.jspecify.annotations.NullMarked;
