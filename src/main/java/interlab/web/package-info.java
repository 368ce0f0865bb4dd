/** The page shell: forms that keep their input, redirects, downloads and error pages. */
@NullMarked
package interlab.web;

import org.jspecify.annotations.NullMarked;
