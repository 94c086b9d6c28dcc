package meb.experiment;

import meb.solve.Algorithm;
import meb.solve.Setup;
import meb.text.Figures;

/** One run that a batch is to make. */
public record Trial(
    BatchNetwork batchNetwork,
    Algorithm algorithm,
    Setup setup,
    Limit limit,
    Disturbance disturbance) {

  RunKey key() {
    return new RunKey(
        Figures.shortened(batchNetwork.network().name(), 200),
        batchNetwork.fingerprint(),
        setup,
        limit,
        disturbance);
  }
}
