/** The Results Advisor's reviews, and the first of them: the design. */
@NullMarked
package interlab.approval;

import org.jspecify.annotations.NullMarked;
