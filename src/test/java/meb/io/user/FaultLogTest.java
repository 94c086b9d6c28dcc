package meb.io.user;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultLogTest {
  @TempDir Path folder;

  @Test
  void aFaultThatRecursIsWrittenOnce() {
    FaultLog log = new FaultLog(folder.resolve("new"));
    Throwable fault = new IllegalStateException("no node Łódź");
    log.record(fault);
    assertThat(log.record(fault).orElseThrow())
        .content(UTF_8)
        .contains("Java " + Runtime.version(), "FaultLogTest")
        .containsOnlyOnce("no node Łódź");
  }

  @Test
  void itStaysSmallAndKeepsTheNewest() throws IOException {
    FaultLog log = new FaultLog(folder);
    for (int fault = 0; fault < 60; fault++) {
      log.record(new IllegalStateException("fault " + fault + "x".repeat(FaultLog.MAX_BYTES)));
    }
    assertThat(folder.toFile().listFiles())
        .hasSize(2)
        .allSatisfy(file -> assertThat(file.length()).isLessThanOrEqualTo(FaultLog.MAX_BYTES));
    assertThat(Files.readString(folder.resolve("meb.log"))).contains("fault 59x");
  }

  @Test
  void aLogThatCannotBeWrittenIsNotNamed() throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    assertThat(new FaultLog(notAFolder).record(new IllegalStateException())).isEmpty();
  }
}
