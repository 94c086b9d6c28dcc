/** Networks, broadcast trees and changes to them, all immutable. */
@NullMarked
package meb.model;

import org.jspecify.annotations.NullMarked;
