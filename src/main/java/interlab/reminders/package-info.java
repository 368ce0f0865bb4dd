/** Reminders, and the coordinator's view of a study's mail. */
@NullMarked
package interlab.reminders;

import org.jspecify.annotations.NullMarked;
