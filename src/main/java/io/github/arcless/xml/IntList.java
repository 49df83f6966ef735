package io.github.arcless.xml;

import java.util.Arrays;

/** A growing list of ints; boxed ones would take five times the memory in a large document. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  IntList add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
    return this;
  }

  int get(int index) {
    return values[index];
  }

  int size() {
    return size;
  }

  /** Hands over the values, and becomes empty. */
  int[] drain() {
    int[] all = Arrays.copyOf(values, size);
    size = 0;
    return all;
  }
}
