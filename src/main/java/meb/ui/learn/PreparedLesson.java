package meb.ui.learn;

import java.util.List;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.PreparedPage;

/** A lesson with its answers worked out. */
record PreparedLesson(Lesson lesson, List<PreparedPage> slides) {
  static PreparedLesson of(Lesson lesson) {
    return new PreparedLesson(lesson, PreparedPage.allOf(lesson));
  }
}
