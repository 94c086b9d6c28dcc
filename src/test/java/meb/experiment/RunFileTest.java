package meb.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFileTest {
  @Test
  void aClaimKeepsOutOtherBatchesButLocksNoByteThatAReportReads(@TempDir Path folder)
      throws IOException {
    Path path = folder.resolve("runs.csv");
    try (RunFile file = RunFile.claim(path);
        FileChannel reader = FileChannel.open(path)) {
      file.resume(runs -> {});
      assertThat(reader.tryLock(0, 1L << 50, true)).isNotNull();
      assertThatThrownBy(() -> RunFile.claim(path)).hasMessageContaining("another batch");
    }
  }
}
