/** Broadcasts with one directional beam for each node. */
@NullMarked
package meb.lab.beam;

import org.jspecify.annotations.NullMarked;
