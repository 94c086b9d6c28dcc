package meb.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import meb.io.Csv;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void onlyWhatASpreadsheetWouldRunOrChangeIsGuarded() {
    List<String> ids = List.of("-1", "-2.5", "-1+1", "=A1", "+1", "@x", "'-1");
    assertThat(table(ids).csv().lines().skip(1))
        .containsExactly("-1", "-2.5", "'-1+1", "'=A1", "'+1", "'@x", "''-1");
    assertThat(ids.stream().map(Csv::text).map(Csv::untext)).isEqualTo(ids);
  }

  @Test
  void theClipboardGetsExactNumbersBetweenTabs() {
    Table table =
        new Table(
            "",
            "",
            List.of("Id", "Energy"),
            List.of(new Table.Row(List.of(Cell.text("a\tb"), Cell.energy(1234567.25)))));
    assertThat(table.tabSeparated()).isEqualTo("Id\tEnergy\na b\t1234567.25\n");
  }

  @Test
  void latexGetsLatinLettersAsTheyAreAndGreekAsMathematics() {
    assertThat(table(List.of("Łódź", "Lo\u0301dz", "α≤5 %", "Dąb")).latex())
        .startsWith("\\begin{tabular}")
        .contains(
            "\nŁódź \\\\",
            "\nLódz \\\\",
            "\\ensuremath{\\alpha}\\ensuremath{\\leq}5 \\%",
            "\\fontencoding{T1}\\selectfont\\fi ą}b");
  }

  @Test
  void latexSaysWhatBecomesOfOtherScripts() {
    assertThat(table(List.of("北😀")).latex())
        .startsWith("% pdfLaTeX has no letters")
        .contains("\\providecommand\\mebchar", "\\mebchar{北}{53}{17}\\mebchar{😀}{1F6}{00}");
  }

  @Test
  void numbersSortAsNumbersAlsoWithinTexts() {
    List<Cell> sorted =
        Stream.concat(
                Stream.of(Cell.energy(9), Cell.energy(1_000), Cell.count(20_000)),
                Stream.of("-2", "-1", "2", "10", "m3-9", "M3-10", "w=0.25", "w=0.5", "w=0.5 k=2")
                    .map(Cell::text))
            .toList();
    for (int one = 0; one < sorted.size(); one++) {
      for (int other = 0; other < sorted.size(); other++) {
        assertThat(Integer.signum(Cell.ORDER.compare(sorted.get(one), sorted.get(other))))
            .as("%s and %s", sorted.get(one), sorted.get(other))
            .isEqualTo(Integer.signum(one - other));
      }
    }
  }

  private static Table table(List<String> ids) {
    return new Table(
        "",
        "",
        List.of("Id"),
        ids.stream().map(id -> new Table.Row(List.of(Cell.text(id)))).toList());
  }
}
