/** Branch and cut, which proves a tree optimal or says how far from it that tree can be. */
@NullMarked
package meb.solve.exact;

import org.jspecify.annotations.NullMarked;
