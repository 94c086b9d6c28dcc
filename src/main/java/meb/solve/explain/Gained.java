package meb.solve.explain;

import meb.model.BroadcastTree;
import meb.solve.Step;

/** One gain of a local search. Its pseudocode looks, moves and keeps, in three lines. */
public record Gained(String pseudocode, BroadcastTree before, BroadcastTree after)
    implements Step {}
