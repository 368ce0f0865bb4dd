/** The team's comments, and the study's history. */
@NullMarked
package interlab.discussion;

import org.jspecify.annotations.NullMarked;
