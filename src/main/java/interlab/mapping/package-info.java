/** What a person tells the reader about a file that it cannot work out alone: the decimal mark, and where the tables are. */
@NullMarked
package interlab.mapping;

import org.jspecify.annotations.NullMarked;
