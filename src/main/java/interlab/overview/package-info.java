/** Where each study stands and what each person does next. */
@NullMarked
package interlab.overview;

import org.jspecify.annotations.NullMarked;
