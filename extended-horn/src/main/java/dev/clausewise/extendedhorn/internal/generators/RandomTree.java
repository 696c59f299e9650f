package dev.clausewise.extendedhorn.internal.generators;

import dev.clausewise.core.Arcs;
import java.util.Random;

/**
 * A random tree of a given depth whose levels are equally wide, with each arc below a random arc of
 * the level above. Nodes are numbered level by level, from 1.
 */
public final class RandomTree {
  /** The root, numbered as in {@link Arcs}. */
  static final int ROOT = 0;

  /** Stands for no node, where the root cannot be meant. */
  static final int NONE = 0;

  private final int size;
  private final int depth;
  private final int[] parents;
  private final int[] firstChild;
  private final int[] nextSibling;

  /** Draws a tree with {@code size} arcs, which is a path if the depth is that or more. */
  public RandomTree(int size, int depth, Random random) {
    this.size = size;
    this.depth = Math.min(depth, size);
    parents = new int[size + 1];
    firstChild = new int[size + 1];
    nextSibling = new int[size + 1];
    for (int level = 1; level <= this.depth; level++) {
      for (int node = lastNodeOf(level - 1) + 1; node <= lastNodeOf(level); node++) {
        int parent = level == 1 ? ROOT : drawNode(level - 1, level - 1, random);
        parents[node] = parent;
        nextSibling[node] = firstChild[parent];
        firstChild[parent] = node;
      }
    }
  }

  int size() {
    return size;
  }

  int parent(int node) {
    return parents[node];
  }

  /** Returns a node just below this one, or {@link #NONE}. */
  int child(int node) {
    return firstChild[node];
  }

  /** Returns another node with the same parent, or {@link #NONE}. */
  int sibling(int node) {
    int sibling = nextSibling[node] == NONE ? firstChild[parents[node]] : nextSibling[node];
    return sibling == node ? NONE : sibling;
  }

  /** Draws a node from a range of levels, which may reach below the tree. */
  int drawNode(int fromLevel, int toLevel, Random random) {
    int before = lastNodeOf(fromLevel - 1);
    return before + 1 + random.nextInt(lastNodeOf(Math.min(toLevel, depth)) - before);
  }

  /** Returns the arcs, given each node's variable, with 0 for the root. */
  public Arcs arcs(int[] variableOfNode) {
    int[] parentVariables = new int[size];
    for (int node = 1; node <= size; node++) {
      parentVariables[variableOfNode[node] - 1] = variableOfNode[parents[node]];
    }
    return Arcs.ofParents(parentVariables);
  }

  private int lastNodeOf(int level) {
    return (int) ((long) level * size / depth);
  }
}
