/** ASTM D6300, the practice for petroleum products and lubricants. */
@NullMarked
package interlab.practices.d6300;

import org.jspecify.annotations.NullMarked;
