/** The agreement between two test methods, by ASTM D6708-16. */
@NullMarked
package interlab.statistics.d6708;

import org.jspecify.annotations.NullMarked;
