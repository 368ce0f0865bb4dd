/** The precision and bias statement: generated from the figures, with prose that the statistician may edit. */
@NullMarked
package interlab.statement;

import org.jspecify.annotations.NullMarked;
