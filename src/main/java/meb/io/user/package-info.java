/** What the program keeps for a user between runs: preferences, and copies of unsaved work. */
@NullMarked
package meb.io.user;

import org.jspecify.annotations.NullMarked;
