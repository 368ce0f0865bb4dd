/** A document as plain blocks, and its rendering as PDF or text. No database. */
@NullMarked
package interlab.documents;

import org.jspecify.annotations.NullMarked;
