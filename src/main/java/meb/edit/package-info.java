/** Internal: a change and its repair as one step in a document's life. */
@NullMarked
package meb.edit;

import org.jspecify.annotations.NullMarked;
