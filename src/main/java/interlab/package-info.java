/** Interlab. Every class is internal: the offered surface is the command line and its JSON. */
@NullMarked
package interlab;

import org.jspecify.annotations.NullMarked;
