/** What a study tests and how: the design as a value, its versions, and the reference values beside it. */
@NullMarked
package interlab.design;

import org.jspecify.annotations.NullMarked;
