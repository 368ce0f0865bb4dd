/** File formats: bytes to sheets of cells, within bounds on time and memory. */
@NullMarked
package interlab.sheets.grid;

import org.jspecify.annotations.NullMarked;
