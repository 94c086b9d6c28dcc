package meb.teach.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import meb.draw.Theme;
import meb.edit.Edit;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import meb.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

class RunPageTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>{{script}}";

  @TempDir Path folder;

  private static Document solved(String algorithm, Network network) {
    return Document.of(
        Run.solve(Catalogue.named(algorithm), network, 1, Budget.UNLIMITED.withIterations(30)));
  }

  private Path page(Document document) {
    Path file = folder.resolve("run.html");
    RunPage.write(document, Theme.LIGHT, file);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pso", "cip", "mst+shrink"})
  void aRunOnAHundredNodesIsToldInUnderTwoMegabytes(String algorithm) throws IOException {
    Document document = solved(algorithm, Networks.instance("u100.07"));
    List<Story.Moment> story = Story.of(document);
    assertThat(story)
        .hasSizeGreaterThan(6)
        .last()
        .extracting(moment -> moment.step().tree())
        .isEqualTo(document.tree());
    assertThat(Files.size(page(document))).isLessThan(2_000_000);
    assertThat(Files.readString(page(document))).doesNotContain("http:", "https:", "NaN");
  }

  @Test
  void aRepairIsToldByItsRule() {
    Document whole = solved("bip", Networks.instance("u20.00"));
    Document repaired =
        Edit.apply(
                whole,
                List.of(new Change.Kill(whole.tree().busiestRelay().orElseThrow())),
                Catalogue.CIP,
                0)
            .after();
    List<Story.Moment> story = Story.of(repaired);
    assertThat(story.get(0).step().tree().spans()).isFalse();
    assertThat(story.get(1).step().listing().title()).startsWith("CIP");
    assertThat(story.get(story.size() - 1).step().tree()).isEqualTo(repaired.tree());
  }

  @Test
  void aTreeThatItsAlgorithmWouldNotMakeGetsNoInventedRun() {
    BroadcastTree edited = BroadcastTree.of(Networks.at(0, 0, 3, 0, 6, 0), new int[] {-1, 0, 0});
    Result bip = solved("bip", edited.network()).result();
    assertThat(
            Story.of(
                Document.of(
                    new Result(edited, bip.setup(), bip.effort(), bip.lowerBound(), List.of()))))
        .hasSize(1);
  }

  private ChromeDriver phone() {
    ChromeOptions options =
        new ChromeOptions().setBinary(Programs.required("chromium", "chromium-browser").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name", "").equals("root")) {
      // Chromium refuses to start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "mobileEmulation",
        Map.of("deviceMetrics", Map.of("width", 360, "height", 740, "touch", false)));
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Programs.required("chromedriver").toFile())
            .build(),
        options);
  }

  @Test
  void itPlaysStepsAndScrubsInChromiumOnAPhone() {
    Network network =
        Network.of(
            MARKUP, List.of(new Node("S", 0, 0), new Node(MARKUP, 3, 0), new Node("B", 6, 0)));
    Path file = page(solved("bip", network));
    ChromeDriver browser = phone();
    try {
      browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
      browser.get(file.toUri().toString());
      Function<String, String> text = id -> browser.findElement(By.id(id)).getText();
      assertThat(text.apply("sentence")).isEqualTo("2 nodes must be reached.");
      browser.findElement(By.id("forward")).click();
      assertThat(text.apply("sentence")).startsWith("The cheapest to reach: </script>");
      browser.findElement(By.id("back")).click();
      assertThat(text.apply("place")).isEqualTo("Step 1 of 8");

      browser.findElement(By.id("play")).click();
      browser.findElement(
          By.xpath(
              "//*[@id='place'][not(contains(., 'Step 1 ')) and not(contains(., 'Step 2 '))]"));
      browser.findElement(By.id("scrubber")).sendKeys(Keys.END);
      assertThat(Stream.of("play", "energy", "place").map(text))
          .containsExactly("Play", "18", "Step 8 of 8");

      new Actions(browser).moveToElement(browser.findElement(By.id("network"))).click().perform();
      assertThat(text.apply("card").lines())
          .containsSequence("Node", MARKUP)
          .containsSequence("Power", "9", "Power degree", "1", "Nodes below it", "1");
      assertThat(browser.getTitle()).isEqualTo("BIP on " + MARKUP);
      assertThat(
              browser.executeScript(
                  "return [document.images.length, performance.getEntriesByType('resource').length,"
                      + " document.documentElement.scrollWidth, document.querySelectorAll('#chart"
                      + " path').length > 2]"))
          .isEqualTo(List.of(0L, 0L, 360L, true));
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    } finally {
      browser.quit();
    }
  }
}
