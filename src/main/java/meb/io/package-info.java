/** Reading networks, saving and opening documents, and the networks that come with the program. */
@NullMarked
package meb.io;

import org.jspecify.annotations.NullMarked;
