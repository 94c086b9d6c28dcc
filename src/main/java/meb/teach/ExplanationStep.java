package meb.teach;

import meb.draw.Emphasis;
import meb.model.BroadcastTree;

/** One moment of an explanation: a lit line of pseudocode, a sentence, and a picture. */
public record ExplanationStep(
    Pseudocode listing, int line, String sentence, BroadcastTree tree, Emphasis emphasis) {}
