/** Precision as a function of the level (E691 21.3). */
@NullMarked
package interlab.statistics.level;

import org.jspecify.annotations.NullMarked;
