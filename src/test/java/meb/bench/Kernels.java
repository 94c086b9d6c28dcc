package meb.bench;

import java.util.concurrent.TimeUnit;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Solver;
import meb.solve.catalogue.Catalogue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH measurements of construction, repair and a step of PSO, on uniform networks. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  /** A network, and BIP's tree of it after every tenth node has died. */
  @State(Scope.Benchmark)
  public static class Sized {
    @Param({"100", "1000", "10000"})
    public int nodes;

    Network network;
    BroadcastTree damaged;

    @Setup
    public void build() {
      network = Layout.UNIFORM.generate(nodes, 1);
      damaged = Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree();
      for (int node = 5; node < nodes; node += 10) {
        damaged = new Change.Kill(node).applyTo(damaged);
      }
    }
  }

  /** A swarm on 100 nodes. */
  @State(Scope.Benchmark)
  public static class Flying {
    final Solver swarm =
        Catalogue.PSO.start(
            new Job(BroadcastTree.bare(Layout.UNIFORM.generate(100, 1)), 1, Settings.DEFAULTS, 1));
  }

  @Benchmark
  public Result bip(Sized sized) {
    return Run.solve(Catalogue.BIP, sized.network, 1, Budget.UNLIMITED);
  }

  @Benchmark
  public Result cip(Sized sized) {
    return Run.solve(Catalogue.CIP, sized.network, 1, Budget.UNLIMITED);
  }

  @Benchmark
  public Repair cipRepair(Sized sized) {
    return Repair.of(sized.damaged, Catalogue.CIP, 1);
  }

  @Benchmark
  public long psoIteration(Flying flying) {
    long before = flying.swarm.iterations();
    while (flying.swarm.iterations() == before) {
      flying.swarm.step();
    }
    return before;
  }
}
