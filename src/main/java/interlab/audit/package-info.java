/** Who changed what, when and why. */
@NullMarked
package interlab.audit;

import org.jspecify.annotations.NullMarked;
