/** The site administrator's pages: accounts, rights and hand-overs. They show no study data. */
@NullMarked
package interlab.administration;

import org.jspecify.annotations.NullMarked;
