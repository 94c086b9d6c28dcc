package meb.variant;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import meb.io.format.Json.Required;
import meb.io.interpret.Projection;
import meb.io.site.SmallFile;
import meb.io.site.WallFile;
import meb.io.text.Text;
import meb.model.Change;
import meb.model.Network;
import meb.radio.MapOrigin;
import meb.radio.Wall;
import meb.radio.Walls;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** Walls: the name of their file, or the table itself. */
final class WallSetting extends FeatureVariant<Walls> implements Setting<List<Wall>> {
  private record Saved(@Nullable List<SavedWall> walls) {}

  private record SavedWall(
      @Required double x1,
      @Required double y1,
      @Required double x2,
      @Required double y2,
      @Required double loss) {}

  WallSetting() {
    super(Walls.class);
  }

  @Override
  public Description description() {
    return new Description(
        "walls",
        "FILE",
        "Walls",
        "A table of x1,y1,x2,y2,loss, or GeoJSON lines. A link pays for each wall that it crosses.",
        "none");
  }

  @Override
  public boolean appliesTo(Network network) {
    return network.table().isEmpty();
  }

  @Override
  public List<Wall> of(Network network) {
    return Walls.of(network);
  }

  @Override
  public Change changeTo(List<Wall> walls, Network network) {
    return set(
        feature(
            network
                .feature(MapOrigin.class)
                .filter(origin -> walls.stream().allMatch(origin::isInDegreesNearby))
                .map(Projection::new)
                .map(map -> walls.stream().map(map::toMetres).toList())
                .orElse(walls)),
        network);
  }

  private static Optional<Walls> feature(List<Wall> walls) {
    return walls.isEmpty() ? Optional.empty() : Optional.of(new Walls(walls));
  }

  @Override
  public List<Wall> parse(String text) {
    if (text.isBlank() || (text.equalsIgnoreCase("none") && !SmallFile.exists(text))) {
      return List.of();
    }
    return text.contains("\n") ? WallFile.parse(Text.of(text)) : WallFile.read(text);
  }

  @Override
  public String format(List<Wall> walls) {
    return walls.isEmpty() ? "" : WallFile.format(walls);
  }

  @Override
  public String portable(String text) {
    return SmallFile.exists(text) ? Path.of(text).toAbsolutePath().normalize().toString() : text;
  }

  @Override
  public Optional<String> wordsOfText(String text) {
    return Optional.of(text)
        .filter(SmallFile::exists)
        .map(
            file ->
                "walls of " + Figures.shortened(String.valueOf(Path.of(file).getFileName()), 40));
  }

  @Override
  public String action(List<Wall> walls) {
    return walls.isEmpty() ? "removed the walls" : "set " + Figures.count(walls.size(), "wall");
  }

  @Override
  public Optional<String> difference(Network before, Network after) {
    Set<Wall> old = Set.copyOf(of(before));
    Set<Wall> now = Set.copyOf(of(after));
    long added = now.stream().filter(wall -> !old.contains(wall)).count();
    long removed = old.stream().filter(wall -> !now.contains(wall)).count();
    if (added + removed == 0 || (added > 0 && removed > 0 && added != removed)) {
      return Setting.super.difference(before, after);
    }
    return Optional.of(
        (removed == 0 ? "added " : added == 0 ? "removed " : "changed ")
            + Figures.count(Math.max(added, removed), "wall"));
  }

  @Override
  public Optional<String> words(Network network) {
    return in(network).map(walls -> Figures.count(walls.all().size(), "wall"));
  }

  @Override
  Record savedForm(Walls walls) {
    return new Saved(
        walls.all().stream()
            .map(w -> new SavedWall(w.x1(), w.y1(), w.x2(), w.y2(), w.loss()))
            .toList());
  }

  @Override
  Optional<Walls> read(SavedFields fields) {
    return Optional.ofNullable(fields.as(Saved.class).walls)
        .flatMap(
            walls ->
                feature(
                    walls.stream().map(w -> new Wall(w.x1, w.y1, w.x2, w.y2, w.loss)).toList()));
  }
}
