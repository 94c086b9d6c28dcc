package meb;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("meb");

  private static final List<String> TOP_DOWN =
      List.of(
          "meb.ui..",
          "meb.cli..",
          "meb.teach..",
          "meb.study..",
          "meb.report..",
          "meb.draw..",
          "meb.experiment..",
          "meb.lab..",
          "meb.edit..",
          "meb.io.user..",
          "meb.io",
          "meb.variant..",
          "meb.io.[site|interpret|reader|format|text]..",
          "meb.radio..",
          "meb.text..",
          "meb.solve..",
          "meb.model..");

  @Test
  void importsPointOnlyDownTheLayers() {
    for (int layer = 1; layer < TOP_DOWN.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(TOP_DOWN.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(TOP_DOWN.subList(0, layer).toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheUsersOwnWordStartsAProgram() {
    noClasses()
        .that()
        .resideOutsideOfPackage("meb.teach.program")
        .and()
        .haveNameNotMatching(".*\\.(ProgramOption|AlgorithmsCommand|OwnAlgorithms|AsciiLocale)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("meb.teach.program")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(ProcessBuilder.class)
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("meb.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheWindowKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("meb.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
  }

  @Test
  void viewModelsKnowNoControl() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "meb.ui.state",
            "meb.ui.tools",
            "meb.ui.explore",
            "meb.ui.compare",
            "meb.ui.experiments")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx.scene..")
        .check(PRODUCT);
  }

  @Test
  void solversReadNoFileAndUseNoLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage("meb.solve..", "meb.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio..", "com..", "org.apache..")
        .check(PRODUCT);
  }
}
