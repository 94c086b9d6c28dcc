/**
 * A user's own algorithm as a program in any language. It never enters the catalogue, which is
 * where every saved name is looked up, so no file can start one.
 */
@NullMarked
package meb.teach.program;

import org.jspecify.annotations.NullMarked;
