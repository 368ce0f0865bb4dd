/** How people write numbers, units and names. */
@NullMarked
package interlab.sheets.notation;

import org.jspecify.annotations.NullMarked;
