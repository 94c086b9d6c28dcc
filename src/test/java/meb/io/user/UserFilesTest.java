package meb.io.user;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Inputs;
import meb.io.user.Preferences.Progress;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserFilesTest {
  @TempDir Path folder;

  private static Document work(String name) {
    return Document.of(Run.solve(Catalogue.BIP, Networks.instance(name), 1, Budget.UNLIMITED));
  }

  @Test
  void twoWindowsKeepTheirOwnCopiesAndOnlyADeadOnesIsOffered() {
    try (RecoveryCopy living = new RecoveryCopy(folder);
        RecoveryCopy newcomer = new RecoveryCopy(folder);
        RecoveryCopy another = new RecoveryCopy(folder)) {
      living.keep(DocumentJson.format(work("u20.00")));
      try (RecoveryCopy dying = new RecoveryCopy(folder)) {
        dying.keep(DocumentJson.format(work("u20.01")));
        assertThat(newcomer.claimAbandoned()).isEmpty();
      }
      RecoveryCopy left = newcomer.claimAbandoned().orElseThrow();
      assertThat(((Document) Inputs.read(left.file())).tree()).isEqualTo(work("u20.01").tree());
      assertThat(another.claimAbandoned()).isEmpty();
      left.discard();
      living.discard();
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void twoWindowsBothGetTheirPreferencesIn() {
    PreferenceStore one = new PreferenceStore(folder);
    PreferenceStore other = new PreferenceStore(folder);
    one.update(
        old ->
            old.withDark(true)
                .withPageDone("BIP", 3)
                .withPageDone("BIP", 1)
                .withPageDone("BIP", 0));
    other.update(
        old ->
            old.withRecent(folder.resolve("a"))
                .withRecent(folder.resolve("b"))
                .withRecent(folder.resolve("a")));
    Preferences read = new PreferenceStore(folder).get();
    assertThat(read.dark()).isTrue();
    assertThat(read.pagesDone("BIP")).isEqualTo(2);
    assertThat(List.of(read.isDone("BIP", 2), read.isDone("BIP", 3))).containsExactly(false, true);
    assertThat(read.recentFiles())
        .containsExactly(folder.resolve("a").toString(), folder.resolve("b").toString());
  }

  @Test
  void everyPreferenceIsKept() {
    Preferences all =
        new Preferences(
            true,
            1297.7,
            729.5,
            true,
            List.of("/Łódź \"1\".csv", "b"),
            List.of(new Progress("BIP", 2, List.of(4, 6)), new Progress("PSO", 5, List.of())));
    new PreferenceStore(folder).update(old -> all);
    assertThat(new PreferenceStore(folder).get()).isEqualTo(all);
  }

  @Test
  void preferencesOfALaterReleaseArePassedOver() throws IOException {
    Files.writeString(
        folder.resolve("preferences.json"),
        """
        {"dark": true, "later": {"dark": false, "list": [1]},
         "lessons": [{"later": [{"title": "PSO"}], "title": "BIP", "pagesDone": 2}]}
        """);
    assertThat(new PreferenceStore(folder).get())
        .isEqualTo(Preferences.FIRST.withDark(true).withPageDone("BIP", 0).withPageDone("BIP", 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"dark\": tr",
        "{\"dark\": true",
        "{\"dark\": true, \"lessons\": [",
        "{\"dark\": true, \"width\": \"wide\"}",
        "null",
        "{\"recentFiles\":[null],\"lessons\":[]}"
      })
  void damagedPreferencesAreTheFirstOnes(String text) throws IOException {
    Files.writeString(folder.resolve("preferences.json"), text);
    assertThat(new PreferenceStore(folder).get()).isEqualTo(Preferences.FIRST);
  }
}
