package meb.ui.explore.view;

import meb.ui.controls.Command;

/** The ways to another network, which are the window's and not the view's. */
public record NetworkCommands(Command pick, Command newSheet) {}
