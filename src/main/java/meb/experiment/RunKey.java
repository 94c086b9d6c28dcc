package meb.experiment;

import meb.solve.Setup;

/** All that tells one run from another. */
public record RunKey(
    String network, String fingerprint, Setup setup, Limit limit, Disturbance disturbance) {}
