/** The analysis of a file of results, without server or database. */
@NullMarked
package interlab.cli.analyze;

import org.jspecify.annotations.NullMarked;
