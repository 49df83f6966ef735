package io.github.arcless.text;

import java.util.Arrays;

/** A growing list of ints; boxed ones would take five times the memory in a large document. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public IntList add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
    return this;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  /** Removes the last value, and gives it. */
  public int pop() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  /** Becomes empty. */
  public void clear() {
    size = 0;
  }

  /** Hands over the values, and becomes empty. */
  public int[] drain() {
    int[] all = Arrays.copyOf(values, size);
    size = 0;
    return all;
  }
}
