package meb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Inputs;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;

/**
 * Fixed pieces of work for {@link SideBySide}. They use only the released interface, so that this
 * one class runs on any release's jar. Each yields a number that shows whether both did the same.
 */
public final class Workloads {
  private Workloads() {}

  /** Prints the names; then answers each name that it reads with the seconds and the number. */
  public static void main(String[] args) throws IOException {
    Map<String, DoubleSupplier> workloads = all();
    System.out.println(String.join(";", workloads.keySet()));
    BufferedReader names = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String name = names.readLine(); name != null; name = names.readLine()) {
      long started = System.nanoTime();
      double outcome = workloads.get(name).getAsDouble();
      System.out.println((System.nanoTime() - started) / 1e9 + " " + outcome);
    }
  }

  private static Map<String, DoubleSupplier> all() throws IOException {
    Network hundred = Inputs.open("u100.07").network();
    Network fifty = Inputs.open("u50.03").network();
    Network large = Layout.UNIFORM.generate(2_000, 1);
    Result tree = solve("bip", large, 1);
    Path table = table(Layout.UNIFORM.generate(20_000, 1));
    Map<String, DoubleSupplier> all = new LinkedHashMap<>();
    all.put("pso, 100 nodes", () -> energy("pso", hundred, 100));
    all.put("auto, 100 nodes", () -> energy("auto", hundred, 30));
    all.put("auto, 2,000 nodes", () -> energy("auto", large, 8));
    all.put("exact, 50 nodes", () -> energy("exact", fifty, Long.MAX_VALUE));
    all.put("aco, 100 nodes", () -> energy("aco", hundred, 60));
    all.put("bip, 2,000 nodes", () -> repeated(10, () -> energy("bip", large, 1)));
    all.put("cip, 2,000 nodes", () -> repeated(5, () -> energy("cip", large, 1)));
    all.put("200 repairs, 2,000 nodes", () -> repairs(tree.tree()));
    all.put("read 20,000 nodes", () -> Inputs.read(table).network().span());
    all.put("save and open, 2,000 nodes", () -> repeated(10, () -> savedAndOpened(tree)));
    return all;
  }

  private static Result solve(String algorithm, Network network, long iterations) {
    return Run.solve(
        Catalogue.named(algorithm), network, 1, Budget.UNLIMITED.withIterations(iterations));
  }

  private static double energy(String algorithm, Network network, long iterations) {
    return solve(algorithm, network, iterations).tree().energy();
  }

  private static double repeated(int times, DoubleSupplier work) {
    return IntStream.range(0, times).mapToDouble(time -> work.getAsDouble()).sum();
  }

  private static double repairs(BroadcastTree tree) {
    return IntStream.rangeClosed(1, 200)
        .mapToObj(node -> Repair.of(new Change.Kill(node).applyTo(tree), Catalogue.CIP, 1))
        .mapToDouble(repair -> repair.result().tree().energy())
        .sum();
  }

  private static double savedAndOpened(Result result) {
    return DocumentJson.parse(DocumentJson.format(Document.of(result))).tree().energy();
  }

  private static Path table(Network network) throws IOException {
    Path file = Files.createTempFile("meb", ".csv");
    file.toFile().deleteOnExit();
    return Files.write(
        file,
        network.nodes().stream().map(node -> node.id() + "," + node.x() + "," + node.y()).toList());
  }
}
