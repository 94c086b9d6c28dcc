package meb.radio;

import meb.model.Feature;

/** Says that a table's costs are the milliwatts that arrive at this sensitivity, in dBm. */
public record MeasuredLinks(double sensitivity) implements Feature {
  public MeasuredLinks {
    Decibels.requireWithin(-200, 0, sensitivity, "the sensitivity", "dBm");
  }
}
