/** The practice's figures for a study, the decisions that people take on its flags, and the statement. Laboratories appear by code alone. */
@NullMarked
package interlab.analysis;

import org.jspecify.annotations.NullMarked;
