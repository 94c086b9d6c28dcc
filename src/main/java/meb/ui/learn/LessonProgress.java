package meb.ui.learn;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import meb.io.user.PreferenceStore;
import meb.teach.lesson.Lesson;

/**
 * How far a student has come. A page counts once its question is passed, and is remembered once all
 * before it count too.
 */
final class LessonProgress {
  private final PreferenceStore preferences;
  private final Map<String, Set<Integer>> passed = new HashMap<>();

  LessonProgress(PreferenceStore preferences) {
    this.preferences = preferences;
  }

  int pagesDone(Lesson lesson) {
    return preferences.get().pagesDone(lesson.title());
  }

  boolean counts(Lesson lesson, int page) {
    return page < pagesDone(lesson) || passed.getOrDefault(lesson.title(), Set.of()).contains(page);
  }

  void pass(Lesson lesson, int page) {
    passed.computeIfAbsent(lesson.title(), title -> new HashSet<>()).add(page);
    int done =
        IntStream.range(0, lesson.pages().size())
            .filter(each -> !counts(lesson, each))
            .findFirst()
            .orElse(lesson.pages().size());
    if (done > pagesDone(lesson)) {
      preferences.update(old -> old.withPagesDone(lesson.title(), done));
    }
  }
}
