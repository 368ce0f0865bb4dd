/** Test units: the random draw, labels, packing lists, shipment and receipt. */
@NullMarked
package interlab.samples;

import org.jspecify.annotations.NullMarked;
