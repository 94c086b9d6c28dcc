package meb.experiment;

import meb.solve.Algorithm;
import meb.solve.Setup;
import meb.text.Figures;

/** One run that a batch is to make. */
public record Trial(
    Subject subject, Algorithm algorithm, Setup setup, Limit limit, Disturbance disturbance) {

  RunKey key() {
    return new RunKey(
        Figures.shortened(subject.network().name(), 200),
        subject.fingerprint(),
        setup,
        limit,
        disturbance);
  }
}
