/** Bytes to results with their problems, and the templates that laboratories fill in. No database. */
@NullMarked
package interlab.sheets;

import org.jspecify.annotations.NullMarked;
