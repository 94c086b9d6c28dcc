package meb.lab.beam;

/**
 * What one node sends.
 *
 * @param direction of its middle, in degrees anticlockwise from the x axis, from 0 to below 360
 */
public record Beam(double direction, double width, double range, double power) {
  public static final Beam SILENT = new Beam(0, 0, 0, 0);
}
