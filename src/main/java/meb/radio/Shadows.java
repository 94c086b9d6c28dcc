package meb.radio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Casts rays from a transmitter: all round, and just past each end of a wall. */
final class Shadows {
  private static final int RAYS = 180;
  private static final int MOST_WALLS_EXACTLY = 300;
  private static final double JUST_PAST = 1e-6;

  /** A transmitter; no ray is longer than {@code radius}. */
  record Light(double x, double y, double openRadius, double radius, double alpha) {}

  private record Hit(double distance, double loss) {}

  private Shadows() {}

  /** Empty if no wall is within its reach. */
  static Optional<Coverage.Outline> outline(Light light, List<Wall> walls) {
    List<Wall> near =
        walls.stream().filter(wall -> wall.distanceTo(light.x, light.y) < light.radius).toList();
    if (near.isEmpty()) {
      return Optional.empty();
    }
    int rays = near.size() > MOST_WALLS_EXACTLY ? 4 * RAYS : RAYS;
    DoubleStream even =
        IntStream.range(0, rays).mapToDouble(ray -> Math.PI * (2 * (ray + 0.37) / rays - 1));
    DoubleStream ends =
        near.size() > MOST_WALLS_EXACTLY
            ? DoubleStream.empty()
            : near.stream()
                .flatMapToDouble(
                    wall ->
                        DoubleStream.of(
                            Math.atan2(wall.y1() - light.y, wall.x1() - light.x),
                            Math.atan2(wall.y2() - light.y, wall.x2() - light.x)))
                .distinct()
                .flatMap(angle -> DoubleStream.of(angle - JUST_PAST, angle + JUST_PAST));
    return Optional.of(
        new Coverage.Outline(
            DoubleStream.concat(even, ends)
                .sorted()
                .mapToObj(angle -> endOfRay(light, Math.cos(angle), Math.sin(angle), near))
                .toList()));
  }

  private static Coverage.Corner endOfRay(Light light, double dx, double dy, List<Wall> walls) {
    List<Hit> hits = new ArrayList<>();
    for (Wall wall : walls) {
      double side1 = dx * (wall.y1() - light.y) - dy * (wall.x1() - light.x);
      double side2 = dx * (wall.y2() - light.y) - dy * (wall.x2() - light.x);
      if ((side1 > 0) != (side2 > 0)) {
        double along = side1 / (side1 - side2);
        double distance =
            dx * (wall.x1() - light.x + along * (wall.x2() - wall.x1()))
                + dy * (wall.y1() - light.y + along * (wall.y2() - wall.y1()));
        if (distance > WallCrossings.TOUCHING * light.radius) {
          hits.add(new Hit(distance, wall.loss()));
        }
      }
    }
    hits.sort(Comparator.comparingDouble(Hit::distance));
    double reach = light.radius;
    double loss = 0;
    for (int i = 0; i < hits.size() && hits.get(i).distance < reach; i++) {
      loss += hits.get(i).loss;
      reach =
          Math.max(
              hits.get(i).distance,
              Math.min(reach, light.openRadius * Math.pow(10, -loss / (10 * light.alpha))));
    }
    return new Coverage.Corner(light.x + reach * dx, light.y + reach * dy);
  }
}
