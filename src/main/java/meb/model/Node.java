package meb.model;

import java.util.OptionalDouble;

/**
 * A radio. A dead one keeps its id and place, but neither receives nor relays.
 *
 * @param range how far it can send, if that differs from the network's maximum range
 * @param receiver whether it must be reached; in a multicast the others only relay
 */
public record Node(
    String id,
    double x,
    double y,
    double z,
    boolean alive,
    OptionalDouble range,
    boolean receiver) {
  public Node {
    if (id.isBlank()) {
      throw new InputException("a node's id is empty");
    }
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new InputException("node " + id + " has a coordinate that is not a finite number");
    }
    if (range.isPresent() && !(range.getAsDouble() >= 0 && Double.isFinite(range.getAsDouble()))) {
      throw new InputException("the range of node " + id + " must be a number of 0 or more");
    }
  }

  public Node(String id, double x, double y) {
    this(id, x, y, true);
  }

  public Node(String id, double x, double y, boolean alive) {
    this(id, x, y, 0, alive, OptionalDouble.empty(), true);
  }

  public Node withHeight(double height) {
    return new Node(id, x, y, height, alive, range, receiver);
  }

  public Node withRange(OptionalDouble ownRange) {
    return new Node(id, x, y, z, alive, ownRange, receiver);
  }

  public Node movedTo(double newX, double newY) {
    return new Node(id, newX, newY, z, alive, range, receiver);
  }

  Node withAlive(boolean nowAlive) {
    return new Node(id, x, y, z, nowAlive, range, receiver);
  }

  Node asReceiver(boolean nowReceiver) {
    return new Node(id, x, y, z, alive, range, nowReceiver);
  }

  Node scaled(double factor) {
    return new Node(
        id,
        x * factor,
        y * factor,
        z * factor,
        alive,
        range.stream().map(length -> length * factor).findFirst(),
        receiver);
  }
}
