/** A run or a repair as one web page, which replays recorded frames. */
@NullMarked
package meb.teach.share;

import org.jspecify.annotations.NullMarked;
