/** Studies that start from another: a pilot round, and a copy. */
@NullMarked
package interlab.pilot;

import org.jspecify.annotations.NullMarked;
