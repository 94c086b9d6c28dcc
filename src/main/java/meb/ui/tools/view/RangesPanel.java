package meb.ui.tools.view;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import meb.radio.Units;
import meb.ui.controls.Labels;
import meb.ui.tools.RangesTool;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The game's score, hints and files. */
final class RangesPanel {
  private RangesPanel() {}

  static Node of(RangesTool tool, ToolContext context) {
    GridPane scores = new GridPane(16, 4);
    Label hint = Labels.paragraph("");
    hint.setId("hint");
    Labels.showWhen(hint, hint.textProperty().isNotEmpty());
    ToggleButton reveal = new ToggleButton("Reveal", new FontIcon(Feather.EYE));
    reveal.setId("reveal");
    reveal.selectedProperty().bindBidirectional(tool.revealed());
    tool.subscribe(
        () -> {
          hint.setText(tool.hint());
          reveal.setDisable(!tool.knowsBest());
          scores.getChildren().clear();
          tool.scores()
              .forEach(
                  score ->
                      scores.addRow(
                          scores.getRowCount(),
                          Labels.label(score.rival(), "strong"),
                          new Label(Units.of(tool.network()).energy(score.energy())),
                          Labels.label("you: " + score.standing(), "muted")));
        });
    Button giveHint = Panels.button("give-hint", "Hint", Feather.HELP_CIRCLE, tool::giveHint);
    Button clear = Panels.button("clear", "Clear", Feather.X, tool::clear);
    Button answer =
        Panels.button(
            "save-answer",
            "Save answer",
            Feather.DOWNLOAD,
            () -> context.save("the answer", "-answer", "csv", tool::writeAnswer));
    VBox column =
        Panels.column(
            Panels.advice(
                "Reach everyone for as little as you can. Drag outward from a node to give it a"
                    + " range, and back to silence it. Or click a node, and press → and ←."),
            Panels.sentence(tool, tool::sentence, "sentence"),
            scores,
            Panels.remark(tool.remark()),
            hint,
            tool.isUnaided() ? Panels.row(clear, answer) : Panels.row(giveHint, reveal, clear));
    if (!tool.isUnaided()) {
      CheckBox aided = new CheckBox("With hints and solvers");
      aided.setId("aided");
      aided.setSelected(true);
      Button challenge =
          Panels.button(
              "save-challenge",
              "Save challenge",
              Feather.SHARE,
              () ->
                  context.save(
                      "the challenge",
                      "-challenge",
                      "json",
                      file -> tool.writeChallenge(file, aided.isSelected())));
      column
          .getChildren()
          .addAll(
              new Separator(),
              Panels.row(answer, challenge),
              aided,
              Panels.advice(
                  "A challenge opens here, without a tree. To mark the answers, drop their folder"
                      + " on the window."));
    }
    return column;
  }
}
