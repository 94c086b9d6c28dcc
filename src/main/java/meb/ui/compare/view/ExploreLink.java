package meb.ui.compare.view;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.beans.Observable;
import meb.io.Document;

/**
 * What Compare knows of the Explore view.
 *
 * @param reopened fires when a network is opened there, even the same one again
 * @param send shows a tree there, under the name of an action
 */
public record ExploreLink(
    Supplier<Document> document, Observable reopened, BiConsumer<String, Document> send) {}
