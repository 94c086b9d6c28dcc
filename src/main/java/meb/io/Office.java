package meb.io;

import java.util.List;
import meb.io.format.Reading;
import meb.io.site.WallFile;
import meb.io.text.Text;
import meb.model.Network;
import meb.radio.FloorPlan;
import meb.radio.Margin;
import meb.radio.PlanImage;
import meb.radio.Transceivers;
import meb.radio.Walls;

/** The bundled office floor: sensors, walls, a plan and a radio. */
final class Office {
  static final String NAME = "office";

  private Office() {}

  static Network load() {
    return new Source(NAME, NAME, Resources.bytes("office/sensors.csv"))
        .read(Reading.USUAL)
        .network()
        .withAlpha(3)
        .withFeatures(
            List.of(
                Transceivers.CC2420,
                new Margin(10),
                new Walls(WallFile.parse(new Text(Resources.bytes("office/walls.csv")))),
                new FloorPlan(new PlanImage(Resources.bytes("office/plan.png")), -2, -3, 52, 0.8)));
  }
}
