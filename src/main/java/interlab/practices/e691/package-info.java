/** ASTM E691-99 for the workflow: design rules, tables, charts, flags and the statement. */
@NullMarked
package interlab.practices.e691;

import org.jspecify.annotations.NullMarked;
