package meb.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import meb.io.Content;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.testing.Networks;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Recovery;
import meb.ui.tools.Tool;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The Explore view's model and tools on u20.00, without a window. Waiting pulses them. */
public abstract class ModelFixture {
  protected ExploreModel model;
  protected Toolbox toolbox;

  @BeforeAll
  static void startToolkit() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
  }

  @BeforeEach
  void openTheModel() {
    act(
        () -> {
          model = new ExploreModel();
          model.recovery().mode().set(Recovery.Mode.OFF);
          toolbox = new Toolbox(model);
        });
    open(Networks.instance("u20.00"));
  }

  @AfterEach
  void stopTheModel() throws Throwable {
    act(
        () -> {
          toolbox.close();
          model.stopEverything();
        });
    WaitForAsyncUtils.checkException();
  }

  protected void open(Network network) {
    act(() -> model.open(ExploreModel.startingDocument(new Content.Unsolved(network))));
  }

  protected <T extends Tool> T openTool(ToolKind kind, Class<T> type) {
    act(() -> toolbox.open(kind));
    return type.cast(toolbox.tool(kind));
  }

  protected static void act(Runnable action) {
    WaitForAsyncUtils.waitForAsyncFx(30_000, action);
  }

  protected static <T> T ask(Callable<T> query) {
    return WaitForAsyncUtils.waitForAsyncFx(30_000, query);
  }

  /** The limit only keeps a failing test from hanging. */
  protected void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(
          40,
          TimeUnit.SECONDS,
          () ->
              ask(
                  () -> {
                    model.pulse();
                    toolbox.pulse(System.nanoTime() / 1e9);
                    return condition.call();
                  }));
    } catch (TimeoutException e) {
      throw new AssertionError("Never came true; the status is: " + status(), e);
    }
  }

  protected void edit(Change change) {
    Document before = model.document();
    act(() -> model.edit(change));
    await(() -> !model.document().equals(before));
  }

  protected String status() {
    return model.status().message().get().text();
  }

  protected BroadcastTree tree() {
    return model.document().tree();
  }

  protected BroadcastTree shown() {
    return ask(() -> toolbox.display().tree());
  }
}
