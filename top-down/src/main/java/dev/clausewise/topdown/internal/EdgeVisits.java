package dev.clausewise.topdown.internal;

/** Counts visits to edges. {@code EdgeTally} also counts them edge by edge. */
public class EdgeVisits {
  private long down;
  private long up;

  /** Notes that an edge was followed from a clause's head to a premise. */
  public void down(int edge) {
    down++;
  }

  /** Notes that an edge was followed from a premise back to the head. */
  public void up(int edge) {
    up++;
  }

  public final long totalDown() {
    return down;
  }

  public final long totalUp() {
    return up;
  }

  public final long total() {
    return down + up;
  }
}
