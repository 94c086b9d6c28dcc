package meb.ui.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.model.InputException;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Setup;
import meb.ui.state.LiveRun;

/** The runs of all lanes, under way together. */
final class ParallelRuns implements AutoCloseable {
  private final Map<Integer, LiveRun> runs = new HashMap<>();

  /** Starts paused, and leaves out a given tree and an algorithm that cannot handle the network. */
  ParallelRuns(List<Lane> lanes, Setup shared, Budget budget) {
    for (int index = 0; index < lanes.size(); index++) {
      Lane lane = lanes.get(index);
      Setup setup = lane.contender().ownSetup().orElse(shared);
      if (!lane.isGiven() && lane.algorithm().canHandle(lane.tree().network())) {
        runs.put(
            index,
            LiveRun.start(
                lane.algorithm(), new Job(lane.tree(), setup.seed(), setup.settings(), 1), budget));
      }
    }
  }

  /** Leaves the users' own programs out; none has been started while the runs are paused. */
  void holdPrograms(List<Lane> lanes) {
    IntStream.range(0, lanes.size())
        .filter(index -> lanes.get(index).isProgram())
        .mapToObj(index -> runs.remove(index))
        .filter(Objects::nonNull)
        .forEach(LiveRun::close);
  }

  void setPace(double iterationsPerSecond) {
    runs.values().forEach(run -> run.setPace(iterationsPerSecond));
  }

  void step() {
    runs.values().forEach(LiveRun::step);
  }

  /** The lanes with their newest frames. */
  List<Lane> advance(List<Lane> lanes) {
    List<Lane> advanced = new ArrayList<>(lanes);
    Map.copyOf(runs)
        .forEach((index, run) -> advanced.set(index, advance(index, run, lanes.get(index))));
    return List.copyOf(advanced);
  }

  private Lane advance(int index, LiveRun run, Lane lane) {
    try {
      Optional<LiveRun.Frame> frame = run.poll();
      frame.filter(LiveRun.Frame::over).ifPresent(last -> runs.remove(index));
      return frame.map(lane::at).orElse(lane);
    } catch (InputException failedProgram) {
      runs.remove(index);
      return Lane.waiting(lane.contender(), lane.tree().network(), "failed");
    }
  }

  boolean isOver() {
    return runs.isEmpty();
  }

  @Override
  public void close() {
    runs.values().forEach(LiveRun::close);
  }
}
