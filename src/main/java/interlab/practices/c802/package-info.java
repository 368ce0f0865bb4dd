/** ASTM C802-96, for test methods for construction materials. */
@NullMarked
package interlab.practices.c802;

import org.jspecify.annotations.NullMarked;
