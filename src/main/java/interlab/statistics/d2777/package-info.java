/** The statistics of ASTM D2777-03, section 11, with the tests and fits that it leaves to the analyst. */
@NullMarked
package interlab.statistics.d2777;

import org.jspecify.annotations.NullMarked;
