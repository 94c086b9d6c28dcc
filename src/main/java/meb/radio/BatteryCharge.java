package meb.radio;

import meb.model.Feature;

/** A battery as it is sold, and how long a node sends for each broadcast. */
public record BatteryCharge(double milliampereHours, double airTimeMillis) implements Feature {
  /** The longest frame of IEEE 802.15.4: 133 bytes at 250 kbit/s. */
  public static final double USUAL_AIR_TIME = 4.256;

  public BatteryCharge {
    Decibels.requireWithin(0.001, 1e9, milliampereHours, "the battery", "mAh");
    Decibels.requireWithin(0.001, 1e6, airTimeMillis, "the air time", "ms");
  }

  /** In the unit that a broadcast takes off it: milliwatts for one air time. */
  public double energy(Transceiver radio) {
    return milliampereHours * radio.volts() * 3_600_000 / airTimeMillis;
  }
}
