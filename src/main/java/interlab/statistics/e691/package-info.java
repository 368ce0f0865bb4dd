/** The precision and consistency statistics of ASTM E691-99, sections 15 to 21. */
@NullMarked
package interlab.statistics.e691;

import org.jspecify.annotations.NullMarked;
