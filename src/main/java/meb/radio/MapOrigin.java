package meb.radio;

import meb.model.Feature;

/** The place on the earth, in degrees, about which a file's degrees became metres. */
public record MapOrigin(double longitude, double latitude) implements Feature {
  /** Whether its numbers are degrees near this place. As metres, it would be a speck. */
  public boolean isInDegreesNearby(Wall wall) {
    return Math.abs(Math.IEEEremainder(wall.x1() - longitude, 360)) < 1
        && Math.abs(wall.y1() - latitude) < 1
        && wall.length() < 0.05;
  }
}
