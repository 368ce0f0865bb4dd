/** The calculations of ASTM C802-96, section 8. */
@NullMarked
package interlab.statistics.c802;

import org.jspecify.annotations.NullMarked;
