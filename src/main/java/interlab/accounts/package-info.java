/** Built-in accounts: sign-in, passwords and the first administrator. */
@NullMarked
package interlab.accounts;

import org.jspecify.annotations.NullMarked;
