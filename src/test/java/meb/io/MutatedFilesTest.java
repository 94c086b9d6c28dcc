package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import meb.io.format.Reading;
import meb.io.text.Archive;
import meb.io.text.Packing;
import meb.model.InputException;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

/** Seeded fuzzing of every reader. {@code -Dmeb.mutations=N} sets how many files are tried. */
class MutatedFilesTest {
  @Test
  void aMutatedFileGivesANetworkOrAMessageAndNothingElse() throws IOException {
    List<Function<SplittableRandom, byte[]>> samples = samples();
    int refused = 0;
    int rounds = Integer.getInteger("meb.mutations", 3_000);
    for (int seed = 0; seed < rounds; seed++) {
      byte[] bytes = samples.get(seed % samples.size()).apply(new SplittableRandom(seed));
      Throwable thrown =
          catchThrowable(
              () -> new Source("file", "file", Packing.gunzipped(bytes)).read(Reading.USUAL));
      if (thrown instanceof InputException) {
        refused++;
      } else if (thrown != null) {
        throw new AssertionError("seed %d: %s".formatted(seed, new String(bytes, UTF_8)), thrown);
      }
    }
    assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
  }

  private static List<Function<SplittableRandom, byte[]>> samples() throws IOException {
    List<byte[]> files =
        new ArrayList<>(
            List.of(FormatsTest.workbook(), ArchivesTest.gzip("1 2\n3 4\n".getBytes(UTF_8))));
    String document =
        DocumentJson.format(
            Document.of(Run.solve(Catalogue.BIP, Networks.variant(1055, 5), 1, Budget.UNLIMITED)));
    Stream.of(
            List.of(document),
            FormatsTest.SAMPLES,
            SpellingsTest.spellings().stream().map(SpellingsTest.Spelling::text).toList())
        .flatMap(List::stream)
        .forEach(text -> files.add(text.getBytes(UTF_8)));
    try (Stream<Path> cases = Files.list(CasesTest.FOLDER)) {
      for (Path file : cases.sorted().toList()) {
        if (Files.size(file) < 10_000) {
          files.add(Files.readAllBytes(file));
        }
      }
    }
    List<Function<SplittableRandom, byte[]>> samples = new ArrayList<>();
    for (byte[] file : files) {
      samples.add(random -> mutated(file, random));
      if (Packing.isZip(file)) {
        // Damage to the packed bytes seldom gets as far as the XML within.
        Archive archive = new Archive(file, Packing.MAX_BYTES);
        Map<String, byte[]> parts = new TreeMap<>();
        archive.names().forEach(name -> parts.put(name, archive.unpack(name)));
        parts.forEach(
            (name, part) ->
                samples.add(
                    random -> {
                      Map<String, byte[]> changed = new TreeMap<>(parts);
                      changed.put(name, mutated(part, random));
                      return ArchivesTest.zip(changed);
                    }));
      }
    }
    return samples;
  }

  private static byte[] mutated(byte[] original, SplittableRandom random) {
    List<String> pieces =
        List.of(
            "",
            "",
            "\n",
            "\"",
            ",",
            ";",
            " ",
            "-",
            "NaN",
            "null",
            "1e999",
            "1e200",
            "99999999999",
            "[",
            "{",
            "(",
            ")",
            "]",
            ":",
            "=",
            "|",
            "$",
            "*",
            "<",
            "#",
            "\u00FF",
            "0");
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
      text.replace(
          start,
          end,
          random.nextInt(5) == 0
              ? text.substring(start, end).repeat(2)
              : pieces.get(random.nextInt(pieces.size())));
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
