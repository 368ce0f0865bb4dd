/** Blocks as a Word document, for text that people go on to edit. */
@NullMarked
package interlab.documents.word;

import org.jspecify.annotations.NullMarked;
