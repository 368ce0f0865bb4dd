/** A filed study as one ZIP file, and its verification without a portal. */
@NullMarked
package interlab.archive;

import org.jspecify.annotations.NullMarked;
