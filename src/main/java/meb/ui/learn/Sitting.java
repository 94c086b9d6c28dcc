package meb.ui.learn;

import java.util.List;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.Slide;

/** A lesson with its answers worked out. */
record Sitting(Lesson lesson, List<Slide> slides) {
  static Sitting of(Lesson lesson) {
    return new Sitting(lesson, Slide.allOf(lesson));
  }
}
