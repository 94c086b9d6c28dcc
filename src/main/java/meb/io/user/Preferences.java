package meb.io.user;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is remembered between runs.
 *
 * @param width of the window; 0 until one has been closed
 * @param recentFiles the newest first
 */
public record Preferences(
    boolean dark,
    double width,
    double height,
    boolean maximised,
    List<String> recentFiles,
    List<Progress> lessons) {
  static final Preferences FIRST = new Preferences(false, 0, 0, false, List.of(), List.of());
  private static final int MOST_RECENT = 10;

  /**
   * How far a student has come in a lesson.
   *
   * @param pagesDone how many count without a gap, from the first
   * @param laterPages those beyond the gap that count too, from 0
   */
  public record Progress(String title, int pagesDone, List<Integer> laterPages) {}

  public Preferences {
    recentFiles = List.copyOf(recentFiles);
    lessons = List.copyOf(lessons);
  }

  public Preferences withDark(boolean nowDark) {
    return new Preferences(nowDark, width, height, maximised, recentFiles, lessons);
  }

  public Preferences withWindow(double newWidth, double newHeight, boolean nowMaximised) {
    return new Preferences(dark, newWidth, newHeight, nowMaximised, recentFiles, lessons);
  }

  public Preferences withRecent(Path file) {
    return new Preferences(
        dark,
        width,
        height,
        maximised,
        Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recentFiles.stream())
            .distinct()
            .limit(MOST_RECENT)
            .toList(),
        lessons);
  }

  public int pagesDone(String lesson) {
    return lessons.stream()
        .filter(each -> each.title.equals(lesson))
        .mapToInt(Progress::pagesDone)
        .reduce(0, Math::max);
  }

  public boolean isDone(String lesson, int page) {
    return page < pagesDone(lesson) || laterPages(lesson).anyMatch(later -> later == page);
  }

  private Stream<Integer> laterPages(String lesson) {
    return lessons.stream()
        .filter(each -> each.title.equals(lesson))
        .flatMap(each -> each.laterPages.stream());
  }

  public Preferences withPageDone(String lesson, int page) {
    int pages =
        IntStream.iterate(pagesDone(lesson), each -> each + 1)
            .filter(each -> each != page && !isDone(lesson, each))
            .findFirst()
            .orElseThrow();
    List<Integer> later =
        Stream.concat(laterPages(lesson), Stream.of(page))
            .filter(each -> each > pages)
            .distinct()
            .sorted()
            .toList();
    return new Preferences(
        dark,
        width,
        height,
        maximised,
        recentFiles,
        Stream.concat(
                lessons.stream().filter(each -> !each.title.equals(lesson)),
                Stream.of(new Progress(lesson, pages, later)))
            .toList());
  }
}
