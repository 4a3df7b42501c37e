import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Prints how many multiply-adds of floats one core does in a second at best: twelve independent
 * chains in the widest registers, with no memory traffic.
 *
 * <p>It runs from source, because javac cannot compile for an incubating module without a warning.
 */
final class Peak {
  private static final VectorSpecies<Float> WIDEST = FloatVector.SPECIES_PREFERRED;
  private static final int CHAINS = 12;
  private static final int STEPS = 50_000;
  private static final long NANOS = 3_000_000_000L;

  /** Takes the results, so that the JIT cannot drop the work. */
  static volatile float sink;

  private Peak() {}

  public static void main(String[] args) {
    // Short calls have the method compiled. Until then, each vector is an object.
    for (int call = 0; call < 30_000; call++) {
      sink = chains(20, call);
    }
    long best = Long.MAX_VALUE;
    for (long end = System.nanoTime() + NANOS; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      sink = chains(STEPS, sink);
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(1e9 * STEPS * CHAINS * WIDEST.length() / best);
  }

  private static float chains(int steps, float seed) {
    FloatVector x = FloatVector.broadcast(WIDEST, 1e-3f);
    FloatVector a = FloatVector.broadcast(WIDEST, seed + 1);
    FloatVector b = FloatVector.broadcast(WIDEST, seed + 2);
    FloatVector c = FloatVector.broadcast(WIDEST, seed + 3);
    FloatVector d = FloatVector.broadcast(WIDEST, seed + 4);
    FloatVector e = FloatVector.broadcast(WIDEST, seed + 5);
    FloatVector f = FloatVector.broadcast(WIDEST, seed + 6);
    FloatVector g = FloatVector.broadcast(WIDEST, seed + 7);
    FloatVector h = FloatVector.broadcast(WIDEST, seed + 8);
    FloatVector i = FloatVector.broadcast(WIDEST, seed + 9);
    FloatVector j = FloatVector.broadcast(WIDEST, seed + 10);
    FloatVector k = FloatVector.broadcast(WIDEST, seed + 11);
    FloatVector l = FloatVector.broadcast(WIDEST, seed + 12);
    for (int step = 0; step < steps; step++) {
      a = a.fma(x, x);
      b = b.fma(x, x);
      c = c.fma(x, x);
      d = d.fma(x, x);
      e = e.fma(x, x);
      f = f.fma(x, x);
      g = g.fma(x, x);
      h = h.fma(x, x);
      i = i.fma(x, x);
      j = j.fma(x, x);
      k = k.fma(x, x);
      l = l.fma(x, x);
    }
    return a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).add(k).add(l).lane(0);
  }
}
