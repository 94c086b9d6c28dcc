package meb.study;

import java.util.Optional;
import meb.edit.NodeField;
import meb.model.Network;
import meb.radio.Transceiver;
import meb.radio.Units;

/** The columns of the table of nodes, from left to right. */
public enum NodeColumn {
  ID("Id"),
  X("X"),
  Y("Y"),
  HEIGHT("Height"),
  MAX_RANGE("Max range"),
  PARENT("Parent"),
  DEPTH("Depth"),
  CHILDREN("Children"),
  RANGE("Range"),
  POWER("Power"),
  DBM("dBm"),
  SHARE("Share"),
  DEGREE("Degree");

  private final String heading;

  NodeColumn(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }

  /** With its unit, where the network has one. */
  public String heading(Network network) {
    return switch (this) {
      case X, Y, HEIGHT, MAX_RANGE, RANGE -> Units.of(network).lengthTitle(heading);
      case POWER -> Units.of(network).energyTitle(heading);
      case ID, PARENT, DEPTH, CHILDREN, DBM, SHARE, DEGREE -> heading;
    };
  }

  public boolean isNumeric() {
    return this != ID && this != PARENT;
  }

  /** Whether it has anything to say about this network. */
  public boolean appliesTo(Network network) {
    return switch (this) {
      case ID, X, Y, PARENT, DEPTH, CHILDREN, POWER, SHARE, DEGREE -> true;
      case HEIGHT -> network.nodes().stream().anyMatch(node -> node.z() != 0);
      case MAX_RANGE -> network.nodes().stream().anyMatch(node -> node.range().isPresent());
      case DBM -> Transceiver.of(network).isPresent();
      case RANGE -> LinkCost.hasDistances(network);
    };
  }

  /** What typing into it sets. */
  public Optional<NodeField> field() {
    return switch (this) {
      case ID -> Optional.of(NodeField.ID);
      case X -> Optional.of(NodeField.X);
      case Y -> Optional.of(NodeField.Y);
      case HEIGHT -> Optional.of(NodeField.HEIGHT);
      case MAX_RANGE -> Optional.of(NodeField.MAX_RANGE);
      case PARENT -> Optional.of(NodeField.PARENT);
      case DEPTH, CHILDREN, RANGE, POWER, DBM, SHARE, DEGREE -> Optional.empty();
    };
  }
}
