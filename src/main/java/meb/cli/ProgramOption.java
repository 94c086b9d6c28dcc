package meb.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.catalogue.Catalogue;
import meb.teach.program.Program;
import picocli.CommandLine.Option;

/** The option that adds the user's own algorithms. */
final class ProgramOption {
  @Option(
      names = "--program",
      paramLabel = "NAME=COMMAND",
      description =
          "Add your own algorithm, in any language; 'meb algorithms --example' prints one. It runs"
              + " unless others are named.")
  private List<String> assignments = new ArrayList<>();

  List<Algorithm> algorithms(Budget budget) {
    List<Program> programs = assignments.stream().map(Program::parse).toList();
    if (programs.stream().map(program -> program.name().toLowerCase(Locale.ROOT)).distinct().count()
        < programs.size()) {
      throw new InputException("two programs have the same name");
    }
    return programs.stream().map(program -> program.algorithm(budget, failure -> {})).toList();
  }

  /** One of the programs, or else of the catalogue. */
  static Algorithm named(String name, List<Algorithm> programs) {
    return programs.stream()
        .filter(program -> program.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseGet(() -> Catalogue.named(name));
  }
}
