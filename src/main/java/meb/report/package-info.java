/** What a batch's runs come to, as tables and figures for the window and for an HTML file. */
@NullMarked
package meb.report;

import org.jspecify.annotations.NullMarked;
