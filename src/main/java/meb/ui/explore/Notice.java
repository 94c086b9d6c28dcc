package meb.ui.explore;

import java.util.Optional;

/** How the open file was read, and the way to read it otherwise, if there is one. */
public record Notice(String text, Optional<Runnable> readAgain) {}
