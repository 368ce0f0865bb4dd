/** The statistics that several practices share. Pure Java, no I/O. */
@NullMarked
package interlab.statistics;

import org.jspecify.annotations.NullMarked;
