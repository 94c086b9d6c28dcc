package meb.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import meb.lab.Policy;
import meb.lab.Scenario;
import meb.lab.Simulation;
import meb.model.Change;
import meb.model.Network;
import meb.model.Radio;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class ScenarioStudyTest {
  private static ScenarioStudy.Course play(Policy.Kind kind, Change... changes) {
    Network line = Networks.at(0, 0, 1, 0, 2, 0, 3, 0).withRadio(Radio.PLAIN.withMaxRange(1));
    Simulation simulation =
        new Simulation(
            Run.solve(Catalogue.BIP, line, 1, Budget.UNLIMITED).tree(),
            Repairer.of(Catalogue.CIP),
            1,
            1);
    return ScenarioStudy.play(
        simulation,
        new Scenario(Stream.of(changes).map(List::of).toList()),
        new Policy(kind, 0),
        false,
        step -> {},
        () -> false);
  }

  @Test
  void aPolicyThatLooksCheapShowsTheReceiversThatItLost() {
    ScenarioStudy study = new ScenarioStudy(List.of(play(Policy.Kind.REPAIR, new Change.Kill(1))));
    assertThat(study.table().csv())
        .isEqualTo("Policy,Mean energy,Links changed,Lost\nrepair,1.5,0,1\n");
  }

  @Test
  void policiesAreComparedOnlyAsFarAsAllHaveCome() {
    ScenarioStudy study =
        new ScenarioStudy(
            List.of(
                play(Policy.Kind.REPAIR, new Change.Kill(3), new Change.Kill(2)),
                play(Policy.Kind.ALWAYS, new Change.Kill(3))));
    assertThat(study.table().rows())
        .extracting(row -> row.cells().get(1).text())
        .containsExactly("2.5", "2.5");
    assertThat(study.details().rows()).hasSize(5);
  }
}
