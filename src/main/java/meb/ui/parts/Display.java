package meb.ui.parts;

import meb.draw.Emphasis;
import meb.model.BroadcastTree;

/** What is on the canvas: the document's tree or, while {@code repairing}, a stage on its way. */
public record Display(BroadcastTree tree, Emphasis emphasis, boolean repairing) {}
