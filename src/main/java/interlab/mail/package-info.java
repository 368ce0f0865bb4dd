/** The outbox, its delivery over SMTP, and the one-time links that mail carries. */
@NullMarked
package interlab.mail;

import org.jspecify.annotations.NullMarked;
