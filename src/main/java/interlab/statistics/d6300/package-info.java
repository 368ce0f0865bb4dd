/** The arithmetic of ASTM D6300: one two-way analysis of duplicate results on all samples. */
@NullMarked
package interlab.statistics.d6300;

import org.jspecify.annotations.NullMarked;
