/** The demo: example studies made through the services that the pages call, and a way to be anyone in them. */
@NullMarked
package interlab.demo;

import org.jspecify.annotations.NullMarked;
