/** The instructions to the laboratories, with attachments and questionnaire. */
@NullMarked
package interlab.protocol;

import org.jspecify.annotations.NullMarked;
