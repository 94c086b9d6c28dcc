package meb.model;

/** A radio. A dead one keeps its id and place, but neither receives nor relays. */
public record Node(String id, double x, double y, boolean alive) {
  public Node {
    if (id.isBlank()) {
      throw new InputException("a node's id is empty");
    }
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InputException("node " + id + " has a coordinate that is not a finite number");
    }
  }

  public Node(String id, double x, double y) {
    this(id, x, y, true);
  }

  Node withAlive(boolean nowAlive) {
    return new Node(id, x, y, nowAlive);
  }

  Node movedTo(double newX, double newY) {
    return new Node(id, newX, newY, alive);
  }
}
