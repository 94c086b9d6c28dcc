/** Studies of one network under stress: attacks, churn, batteries and the price of a cap. */
@NullMarked
package meb.lab;

import org.jspecify.annotations.NullMarked;
