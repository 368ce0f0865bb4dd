/** The environment variables that an operator sets, checked before anything starts. */
@NullMarked
package interlab.cli.settings;

import org.jspecify.annotations.NullMarked;
