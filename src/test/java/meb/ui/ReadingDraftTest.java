package meb.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import meb.io.Source;
import meb.io.format.Reading;
import meb.io.format.Role;
import meb.model.Network;
import org.junit.jupiter.api.Test;

class ReadingDraftTest {
  @Test
  void aGuessedOrderOfDegreesSurvivesAnotherChange() {
    Source source = Source.pasted("a 50.0001 8.0001\nb 50.0501 8.0001\n");
    ReadingDraft draft = ReadingDialog.draft(source, Reading.USUAL);
    assertThat(draft.reading()).isEqualTo(Reading.USUAL);
    draft.columns.get(Role.ID).set(ReadingDraft.UNUSED);
    Network network = source.read(draft.reading()).network();
    assertThat(network.node(1).id()).isEqualTo("1");
    assertThat(network.node(1).y() - network.node(0).y()).isCloseTo(5561.5, withinPercentage(0.1));
  }

  @Test
  void signalLevelsChangeTheCosts() {
    Source source = Source.pasted("from,to,rssi\na,b,-65\n");
    ReadingDraft draft = ReadingDialog.draft(source, Reading.USUAL);
    draft.sentAt.set(10.0);
    draft.sensitivity.set(-85.0);
    assertThat(source.read(draft.reading()).network().cost(0, 1))
        .isCloseTo(0.1, withinPercentage(1e-9));
  }

  @Test
  void nodesCanBeTakenForLinksInstead() {
    Source source = Source.pasted("1 2 5\n2 3 7\n");
    ReadingDraft draft = ReadingDialog.draft(source, Reading.USUAL);
    draft.holds.set(Reading.Table.DISTANCES);
    assertThat(draft.changesShape()).isTrue();
    ReadingDraft links = ReadingDialog.draft(source, draft.inOtherShape());
    assertThat(source.read(links.reading()).network().cost(1, 2)).isEqualTo(49);
  }

  @Test
  void theNoticeIsShortAndNamesNoFlag() {
    assertThat(
            ReadingNotes.inShort(
                List.of("0 was read as no link (--zeros free).", "x".repeat(190), "More.")))
        .isEqualTo("0 was read as no link. (2 more notes under Change)");
  }
}
