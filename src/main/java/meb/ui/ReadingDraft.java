package meb.ui;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import meb.io.format.Reading;
import meb.io.format.Reading.Coordinates;
import meb.io.format.Reading.Table;
import meb.io.format.Reading.Zeros;
import meb.io.format.Role;
import meb.io.interpret.Interpreter;
import meb.io.interpret.Outline;

/** The choices in the dialog on how to read a file. They start as what was decided. */
final class ReadingDraft {
  static final int UNUSED = -1;

  private final Outline outline;
  private final Reading start;

  /** A longitude counts as x here, a latitude as y, and any value of a link as its cost. */
  final Map<Role, ObjectProperty<Integer>> columns = new EnumMap<>(Role.class);

  final ObjectProperty<Coordinates> coordinates;
  final ObjectProperty<Table> holds;
  final ObjectProperty<Zeros> zeros;
  final BooleanProperty flat;
  final BooleanProperty bothWays;
  final ObjectProperty<Optional<Path>> positions;
  final ObjectProperty<Double> sentAt;
  final ObjectProperty<Double> sensitivity;
  private final Reading untouched;

  ReadingDraft(Outline outline, Reading start) {
    this.outline = outline;
    this.start = start;
    Reading.Links links = start.links();
    roles().forEach(role -> columns.put(role, new SimpleObjectProperty<>(decided(role))));
    coordinates =
        new SimpleObjectProperty<>(
            outline.columns().of(Role.LAT).isPresent() ? Coordinates.DEGREES : start.coordinates());
    holds = new SimpleObjectProperty<>(outline.holds());
    zeros = new SimpleObjectProperty<>(links.zeros());
    flat = new SimpleBooleanProperty(start.flat());
    bothWays = new SimpleBooleanProperty(links.bothWays());
    positions = new SimpleObjectProperty<>(links.positions());
    sentAt = new SimpleObjectProperty<>(links.sentAt().orElse(0));
    sensitivity =
        new SimpleObjectProperty<>(links.sensitivity().orElse(Interpreter.USUAL_SENSITIVITY));
    untouched = spelledOut();
  }

  Outline outline() {
    return outline;
  }

  List<Role> roles() {
    return switch (outline.shape()) {
      case NODES -> List.of(Role.X, Role.Y, Role.ID, Role.Z, Role.RANGE);
      case LINKS -> List.of(Role.FROM, Role.TO, Role.COST);
      case MATRIX, NONE -> List.of();
    };
  }

  private int decided(Role role) {
    List<Role> alike =
        role == Role.COST
            ? Role.LINK_VALUES
            : role == Role.X
                ? List.of(Role.X, Role.LON)
                : role == Role.Y ? List.of(Role.Y, Role.LAT) : List.of(role);
    return role == Role.Z && start.flat()
        ? UNUSED
        : alike.stream()
            .flatMapToInt(each -> outline.columns().of(each).stream())
            .findFirst()
            .orElse(UNUSED);
  }

  void onChange(Runnable action) {
    Stream.<ObservableValue<?>>concat(
            columns.values().stream(),
            Stream.of(coordinates, holds, zeros, flat, bothWays, positions, sentAt, sensitivity))
        .forEach(choice -> choice.addListener((value, before, now) -> action.run()));
  }

  /** What has yet to be chosen, if anything. */
  Optional<String> missing() {
    if (isUnused(Role.X) || isUnused(Role.Y)) {
      return Optional.of("Choose a column for each of the two coordinates.");
    }
    return isUnused(Role.FROM) || isUnused(Role.TO) || isUnused(Role.COST)
        ? Optional.of("Choose a column for the sender, the receiver and the value.")
        : Optional.empty();
  }

  private boolean isUnused(Role role) {
    ObjectProperty<Integer> column = columns.get(role);
    return column != null && column.get() == UNUSED;
  }

  /** Whether the file has to be taken apart anew, as links instead of nodes or the other way. */
  boolean changesShape() {
    return holds.get() != outline.holds()
        && (holds.get().isLinks() != outline.holds().isLinks()
            || outline.shape() == Outline.Shape.NONE);
  }

  Reading inOtherShape() {
    return new Reading(
        "", Coordinates.AUTO, start.flat(), start.sheet(), holds.get(), Reading.Links.USUAL);
  }

  /** Nothing that was chosen for one sheet holds for another. */
  Reading ofSheet(String name) {
    return new Reading("", Coordinates.AUTO, start.flat(), name, Table.AUTO, Reading.Links.USUAL);
  }

  /** Until something is changed, the file decides, so that its guesses are still named. */
  Reading reading() {
    return spelledOut().equals(untouched) ? start : spelledOut();
  }

  private Reading spelledOut() {
    String chosen =
        columns.entrySet().stream()
            .filter(entry -> entry.getValue().get() != UNUSED)
            .map(entry -> entry.getKey().word() + "=" + (entry.getValue().get() + 1))
            .collect(Collectors.joining(","));
    Table table = holds.get();
    Reading.Links links =
        new Reading.Links(
            positions.get(),
            zeros.get(),
            bothWays.get(),
            table == Table.RSSI ? OptionalDouble.of(sentAt.get()) : OptionalDouble.empty(),
            table.isDecibels() ? OptionalDouble.of(sensitivity.get()) : OptionalDouble.empty());
    return new Reading(
        chosen,
        coordinates.get(),
        flat.get() && isFlatKept(),
        start.sheet(),
        table.isLinks() ? table : start.table(),
        table.isLinks() ? links : Reading.Links.USUAL);
  }

  /** Choosing a column of heights asks for them. */
  private boolean isFlatKept() {
    return !columns.containsKey(Role.Z) || isUnused(Role.Z);
  }
}
