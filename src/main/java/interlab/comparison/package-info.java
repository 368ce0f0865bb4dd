/** A comparison of two test methods, from its plan to the filed report. It is a study of its own kind. */
@NullMarked
package interlab.comparison;

import org.jspecify.annotations.NullMarked;
