/** A comparison of two test methods by D6708, as figures, words and blocks for the portal and the command line. */
@NullMarked
package interlab.agreement;

import org.jspecify.annotations.NullMarked;
