package org.greedyfw.backend.cpu;

/** The kernels for both precisions, and the name that results give for them. */
record KernelSet(String name, Kernels<double[]> doubles, Kernels<float[]> floats) {
  /** The widest vector whose lanes the kernels know how to add: 512 bits. */
  private static final int MAX_DOUBLE_LANES = 8;

  static KernelSet scalar() {
    return new KernelSet("scalar", new ScalarDoubleKernels(), new ScalarFloatKernels());
  }

  /** The vector kernels, unless the JVM lacks their module or the processor does not suit them. */
  static KernelSet fastest() {
    try {
      KernelSet vector = VectorKernels.create();
      int lanes = vector.doubles.lanes();
      return lanes >= 2 && lanes <= MAX_DOUBLE_LANES ? vector : scalar();
    } catch (LinkageError noVectorModule) {
      return scalar();
    }
  }

  /** A class of its own, so that verifying this record loads no vector class. */
  private static final class VectorKernels {
    static KernelSet create() {
      return new KernelSet("vector", new VectorDoubleKernels(), new VectorFloatKernels());
    }
  }
}
