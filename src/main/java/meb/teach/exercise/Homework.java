package meb.teach.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import meb.io.Csv;
import meb.io.DocumentJson;
import meb.io.Outputs;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Parameter;
import meb.teach.Challenge;
import meb.text.Figures;

/** A different exercise for each student of a class. The seed fixes them all. */
public record Homework(Topic topic, int count, long seed) {
  public static final Parameter COUNT =
      new Parameter("the count", "Students", "", 30, 1, 999, true);

  static final String KEY = "key.csv";
  static final String SOLUTIONS = "solutions.html";
  static final String ALL_SHEETS = "all-sheets.html";

  public Homework {
    COUNT.check(count);
  }

  List<Exercise> exercises() {
    ExerciseGenerator generator = new ExerciseGenerator(topic, seed);
    Set<List<Double>> seen = new HashSet<>();
    List<Exercise> exercises = new ArrayList<>();
    while (exercises.size() < count) {
      Exercise exercise =
          generator.next(String.format(Locale.ROOT, "%s-%03d", topic.key(), exercises.size() + 1));
      if (seen.add(sortedCosts(exercise.start().network()))) {
        exercises.add(exercise);
      }
    }
    return exercises;
  }

  /** The same for a network that is only moved, mirrored or named otherwise. */
  private static List<Double> sortedCosts(Network network) {
    return network
        .living()
        .boxed()
        .flatMap(from -> network.living().mapToObj(to -> network.cost(from, to)))
        .sorted()
        .toList();
  }

  /** Writes nothing if that would replace a file that holds something else. Says what it wrote. */
  public String writeTo(Path folder) {
    Map<String, String> files = files();
    files.forEach((name, text) -> requireFree(folder.resolve(name), text));
    Outputs.createFolder(folder);
    files.forEach((name, text) -> Outputs.write(folder.resolve(name), text.getBytes(UTF_8)));
    return "%s holds %s, each a sheet and a network; %s prints them all. Keep %s and %s from the students."
        .formatted(folder, Figures.count(count, "exercise"), ALL_SHEETS, KEY, SOLUTIONS);
  }

  private Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    List<Exercise> exercises = exercises();
    List<String> sheets = new ArrayList<>();
    StringBuilder key = new StringBuilder(Csv.line(List.of("sheet", "network", "answer")));
    for (Exercise exercise : exercises) {
      String name = exercise.start().network().name();
      String sheet = Sheets.question(exercise);
      sheets.add(sheet);
      files.put(name + ".html", Sheets.page(name, List.of(sheet)));
      files.put(name + ".json", DocumentJson.format(Challenge.unaided(exercise.start())));
      key.append(
          Csv.line(List.of(name + ".html", name + ".json", Long.toString(exercise.answer()))));
    }
    files.put(ALL_SHEETS, Sheets.page(topic.label(), sheets));
    files.put(
        SOLUTIONS,
        Sheets.page(topic.label() + ", worked", exercises.stream().map(Sheets::solution).toList()));
    files.put(KEY, key.toString());
    return files;
  }

  private static void requireFree(Path file, String text) {
    try {
      if (Files.exists(file)
          && !(Files.isRegularFile(file)
              && Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8)))) {
        throw new InputException(
            file + " is there already, and holds something else; choose another folder");
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + Outputs.reason(e), e);
    }
  }
}
