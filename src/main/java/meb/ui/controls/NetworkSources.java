package meb.ui.controls;

import meb.io.Bundled;

/** The ways to another network, which the picker offers and the window carries out. */
public interface NetworkSources {
  void openBundled(Bundled entry);

  /** Opens a file, or explains one of the paper's networks. */
  void open(String fileOrName);

  void chooseAndOpen();

  void generate();
}
