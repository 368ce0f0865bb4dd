/** Settings, the clock, digests and JSON: what every feature uses. */
@NullMarked
package interlab.platform;

import org.jspecify.annotations.NullMarked;
