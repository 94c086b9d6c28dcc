package meb.ui.learn;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import meb.io.user.PreferenceStore;
import meb.teach.lesson.Lesson;

/** How far a student has come: the pages that count, and the tries that questions have taken. */
final class LessonProgress {
  private final PreferenceStore preferences;

  /** Until the window closes, so that an answer that was shown cannot just be typed in. */
  private final Map<Page, Integer> triesUsed = new HashMap<>();

  private record Page(Lesson lesson, int index) {}

  LessonProgress(PreferenceStore preferences) {
    this.preferences = preferences;
  }

  int pagesDone(Lesson lesson) {
    return (int)
        IntStream.range(0, lesson.pages().size()).filter(page -> counts(lesson, page)).count();
  }

  /** The first page that does not count yet or, if all do, the first. */
  int pageToStartAt(Lesson lesson) {
    return IntStream.range(0, lesson.pages().size())
        .filter(page -> !counts(lesson, page))
        .findFirst()
        .orElse(0);
  }

  boolean counts(Lesson lesson, int page) {
    return preferences.get().isDone(lesson.title(), page);
  }

  void pass(Lesson lesson, int page) {
    if (!counts(lesson, page)) {
      preferences.update(old -> old.withPageDone(lesson.title(), page));
    }
  }

  /** A page that counts already can be done again at no risk. */
  int triesUsed(Lesson lesson, int page) {
    return counts(lesson, page) ? 0 : triesUsed.getOrDefault(new Page(lesson, page), 0);
  }

  void useTries(Lesson lesson, int page, int tries) {
    triesUsed.put(new Page(lesson, page), tries);
  }
}
