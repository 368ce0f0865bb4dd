/** Uploaded and filed documents, kept for good in the database. */
@NullMarked
package interlab.files;

import org.jspecify.annotations.NullMarked;
