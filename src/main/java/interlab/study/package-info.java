/** A study, its phases, and who may do what in it. */
@NullMarked
package interlab.study;

import org.jspecify.annotations.NullMarked;
