/** Internal: a panel for each tool. It shows the tool and passes gestures on to it. */
@NullMarked
package meb.ui.tools.view;

import org.jspecify.annotations.NullMarked;
