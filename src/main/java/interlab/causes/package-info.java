/** Likely causes of flags, and patterns in a laboratory's results (E691 17.2, 18). They suggest, and decide nothing. */
@NullMarked
package interlab.causes;

import org.jspecify.annotations.NullMarked;
