package meb.variant;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import meb.io.format.Json.Required;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.FloorPlan;
import meb.radio.PlanImage;
import org.jspecify.annotations.Nullable;

/** The floor plan. Its picture is kept in the document, in lines of Base64. */
final class Plan extends FeatureVariant<FloorPlan> {
  private static final int LINE_LENGTH = 1 << 16;

  private record Saved(@Nullable Placed floorPlan) {}

  private record Placed(
      @Required double left,
      @Required double bottom,
      @Required double width,
      @Required double opacity,
      @Required List<String> image) {}

  Plan() {
    super(FloorPlan.class);
  }

  @Override
  Record savedForm(FloorPlan plan) {
    List<String> lines =
        Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'})
            .encodeToString(plan.image().bytes())
            .lines()
            .toList();
    return new Saved(new Placed(plan.left(), plan.bottom(), plan.width(), plan.opacity(), lines));
  }

  @Override
  Optional<FloorPlan> read(SavedFields fields) {
    return Optional.ofNullable(fields.as(Saved.class).floorPlan)
        .map(
            plan ->
                new FloorPlan(image(plan.image), plan.left, plan.bottom, plan.width, plan.opacity));
  }

  private static PlanImage image(List<String> lines) {
    try {
      return new PlanImage(Base64.getDecoder().decode(String.join("", lines)));
    } catch (IllegalArgumentException e) {
      throw new InputException("floorPlan: the image is not in Base64", e);
    } catch (InputException e) {
      throw e.at("floorPlan");
    }
  }

  @Override
  public Optional<String> difference(Network before, Network after) {
    if (in(before).equals(in(after))) {
      return Optional.empty();
    }
    return Optional.of(
        in(after)
            .map(
                plan ->
                    in(before)
                        .filter(old -> old.image().equals(plan.image()))
                        .map(old -> verb(old, plan) + " the floor plan")
                        .orElse("added a floor plan"))
            .orElse("removed the floor plan"));
  }

  private static String verb(FloorPlan old, FloorPlan plan) {
    return old.width() != plan.width()
        ? "scaled"
        : old.opacity() != plan.opacity() ? "dimmed" : "moved";
  }
}
