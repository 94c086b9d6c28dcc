/**
 * Real radios in real places: the features that they add to a network, and what follows from them.
 */
@NullMarked
package meb.radio;

import org.jspecify.annotations.NullMarked;
