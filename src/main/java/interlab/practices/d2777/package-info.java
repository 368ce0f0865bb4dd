/** ASTM D2777-03 for the workflow: design rules, tables, charts, flags and the statement. */
@NullMarked
package interlab.practices.d2777;

import org.jspecify.annotations.NullMarked;
