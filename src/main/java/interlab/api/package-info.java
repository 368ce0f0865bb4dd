/** The JSON API. What it offers stays compatible, so its records are its own and follow no entity. */
@NullMarked
package interlab.api;

import org.jspecify.annotations.NullMarked;
