/** What a person typed, and the reasons for not taking it. */
@NullMarked
package interlab.forms;

import org.jspecify.annotations.NullMarked;
