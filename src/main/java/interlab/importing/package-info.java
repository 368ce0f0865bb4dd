/** Brings in a study that was run elsewhere, so that it starts at Analysis. */
@NullMarked
package interlab.importing;

import org.jspecify.annotations.NullMarked;
