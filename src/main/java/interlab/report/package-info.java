/** The research report: its draft, and the filed copy that never changes. */
@NullMarked
package interlab.report;

import org.jspecify.annotations.NullMarked;
