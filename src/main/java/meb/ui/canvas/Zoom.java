package meb.ui.canvas;

import java.util.List;
import java.util.function.DoubleConsumer;
import meb.ui.controls.Command;

/** The three commands that move a camera. */
public record Zoom(Command in, Command out, Command fit) {
  private static final double STEP = 1.4;

  public static Zoom of(DoubleConsumer zoomBy, Runnable fit) {
    return new Zoom(
        new Command("Zoom in", () -> zoomBy.accept(STEP)).key("Plus"),
        new Command("Zoom out", () -> zoomBy.accept(1 / STEP)).key("Minus"),
        new Command("Fit to the window", fit).key("F"));
  }

  public List<Command> all() {
    return List.of(in, out, fit);
  }
}
