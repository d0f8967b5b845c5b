package org.greedyfw.spark.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;

/**
 * A column of a dataset that holds numbers: one in each row, an array of them, or a vector of
 * Spark's machine learning.
 *
 * @param ordinal its place in a row
 * @param width its number of variables
 */
record Variables(String name, int ordinal, DataType type, int width) implements Serializable {
  /** How a vector is stored. The first is 0 if it is sparse. */
  private static final List<String> VECTOR = List.of("type", "size", "indices", "values");

  /** Its width is not yet known. */
  static Variables of(StructField field, int ordinal) {
    return new Variables(field.name(), ordinal, stored(field.dataType()), 1);
  }

  static boolean holdsNumbers(DataType declared) {
    DataType type = stored(declared);
    return type instanceof NumericType
        || (type instanceof ArrayType array && array.elementType() instanceof NumericType)
        || (type instanceof StructType struct && List.of(struct.fieldNames()).equals(VECTOR));
  }

  boolean isScalar() {
    return type instanceof NumericType;
  }

  Variables withWidth(int count) {
    return new Variables(name, ordinal, type, count);
  }

  List<String> names() {
    return isScalar()
        ? List.of(name)
        : IntStream.range(0, width).mapToObj(k -> name + "[" + k + "]").toList();
  }

  /** The number of entries in a row that has some. */
  int widthIn(InternalRow row) {
    if (type instanceof StructType) {
      InternalRow vector = row.getStruct(ordinal, VECTOR.size());
      return vector.getByte(0) == 0 ? vector.getInt(1) : vector.getArray(3).numElements();
    }
    return isScalar() ? 1 : row.getArray(ordinal).numElements();
  }

  /**
   * Copies its numbers in a row, from {@code at} on.
   *
   * @return what is wrong with them, or nothing
   */
  String copy(InternalRow row, double[] values, int at) {
    if (row.isNullAt(ordinal)) {
      return "column '" + name + "' is empty";
    }
    if (widthIn(row) != width) {
      return "column '" + name + "' has " + widthIn(row) + " entries, and in another row " + width;
    }
    if (isScalar()) {
      values[at] = number(row, ordinal, type);
    } else if (type instanceof ArrayType array) {
      ArrayData entries = row.getArray(ordinal);
      for (int k = 0; k < width; k++) {
        if (entries.isNullAt(k)) {
          return "column '" + names().get(k) + "' is empty";
        }
        values[at + k] = number(entries, k, array.elementType());
      }
    } else if (!copyVector(row.getStruct(ordinal, VECTOR.size()), values, at)) {
      return "column '" + name + "' has an index beyond its size";
    }
    for (int k = 0; k < width; k++) {
      if (!Double.isFinite(values[at + k])) {
        return "column '" + names().get(k) + "' is " + values[at + k] + ", not a finite number";
      }
    }
    return "";
  }

  private boolean copyVector(InternalRow vector, double[] values, int at) {
    double[] entries = vector.getArray(3).toDoubleArray();
    int[] indices =
        vector.getByte(0) == 0
            ? vector.getArray(2).toIntArray()
            : IntStream.range(0, width).toArray();
    Arrays.fill(values, at, at + width, 0);
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] < 0 || indices[k] >= width) {
        return false;
      }
      values[at + indices[k]] = entries[k];
    }
    return true;
  }

  private static double number(SpecializedGetters cells, int index, DataType type) {
    if (type instanceof DoubleType) {
      return cells.getDouble(index);
    }
    return type instanceof DecimalType decimal
        ? cells.getDecimal(index, decimal.precision(), decimal.scale()).toDouble()
        : ((Number) cells.get(index, type)).doubleValue();
  }

  private static DataType stored(DataType type) {
    return type instanceof UserDefinedType<?> wrapper ? wrapper.sqlType() : type;
  }
}
