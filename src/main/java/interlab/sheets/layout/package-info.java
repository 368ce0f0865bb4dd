/** Where the results stand in a sheet of cells, and whose they are. */
@NullMarked
package interlab.sheets.layout;

import org.jspecify.annotations.NullMarked;
