/**
 * The results of the lab's models as tables, charts and trees, for commands, tools and exports
 * alike.
 */
@NullMarked
package meb.study;

import org.jspecify.annotations.NullMarked;
