package org.madinlp.bench.speed;

/** Seconds on the clock, and on all cores together. */
record Time(double wall, double cpu) {}
