package meb.ui.learn;

import java.util.Set;
import java.util.stream.IntStream;
import meb.io.user.PreferenceStore;
import meb.teach.lesson.Lesson;

/** How far a student has come. A page counts once all before it do, and its question is passed. */
record LessonProgress(PreferenceStore preferences) {
  int pagesDone(Lesson lesson) {
    return preferences.get().pagesDone(lesson.title());
  }

  /** Moves past the pages before {@code end}, as far as the first whose question is still open. */
  void advance(PreparedLesson prepared, Set<Integer> passed, int end) {
    int before = pagesDone(prepared.lesson());
    int done =
        IntStream.range(before, end)
            .filter(page -> prepared.slides().get(page).hasQuestion() && !passed.contains(page))
            .findFirst()
            .orElse(end);
    if (done > before) {
      preferences.update(old -> old.withPagesDone(prepared.lesson().title(), done));
    }
  }
}
