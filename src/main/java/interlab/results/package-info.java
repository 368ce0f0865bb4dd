/** What laboratories send, the coordinator's inspection of it, and the messages between the two. */
@NullMarked
package interlab.results;

import org.jspecify.annotations.NullMarked;
