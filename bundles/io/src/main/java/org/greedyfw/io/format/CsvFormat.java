package org.greedyfw.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.data.Table;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.table.NumberTable;
import org.greedyfw.io.table.Triangle;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.SymmetricPart;
import org.osgi.service.component.annotations.Component;

/** Tables of numbers split by commas, semicolons, tabs or spaces; and tables of results. */
@Component(service = Format.class)
public final class CsvFormat implements Format {
  @Override
  public String name() {
    return "csv";
  }

  @Override
  public String summary() {
    return "Matrices as CSV, TSV or plain columns, with or without names; tables of results";
  }

  @Override
  public List<String> extensions() {
    return List.of(".csv", ".tsv");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        TextOptions.ENCODING,
        TextOptions.DECIMAL,
        TextOptions.HEADER,
        TextOptions.ROW_NAMES,
        Formats.COMMENTS);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Matrix.class
        || type == NamedMatrix.class
        || type == SymmetricMatrix.class
        || type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    return Head.isText(source) ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Sheet sheet = Sheet.of(source);
    if (type == SymmetricMatrix.class || type == BinaryModel.class) {
      NumberTable table = NumberTable.of(sheet, true);
      DenseMatrix.SymmetricBuilder rows = DenseMatrix.symmetricPart(table.columns());
      table.forEachRowOfSquare(rows::addRow, "");
      SymmetricMatrix matrix = SymmetricPart.of(rows, source);
      return type.cast(
          type == BinaryModel.class ? named(BinaryModel.of(matrix), table, source) : matrix);
    }
    Optional<Triangle> triangle = type == NamedMatrix.class ? Triangle.of(sheet) : Optional.empty();
    if (triangle.isPresent()) {
      return type.cast(triangle.get().read());
    }
    NumberTable table = NumberTable.of(sheet, false);
    DenseMatrix.RowBuilder rows = DenseMatrix.rowByRow(table.columns());
    table.forEachRow(rows::addRow);
    if (type == Matrix.class) {
      return type.cast(rows.build());
    }
    NamedMatrix named = NamedMatrix.of(rows.build());
    List<String> columnNames = table.columnNames();
    named = columnNames.isEmpty() ? named : named.withColumnNames(columnNames);
    return type.cast(table.rowNames().isEmpty() ? named : named.withRowNames(table.rowNames()));
  }

  private static BinaryModel named(BinaryModel model, NumberTable table, Source source) {
    List<String> names = table.namesOfSquare();
    if (table.hasTwoModes()) {
      source.note("the rows have other names than the columns, whose names are used");
    }
    if (new HashSet<>(names).size() < names.size()) {
      source.note("two variables have the same name, so all go by their numbers");
      return model;
    }
    return names.isEmpty() ? model : model.withNames(names);
  }

  @Override
  public boolean writes(Object value) {
    return value instanceof Table || value instanceof DenseMatrix || value instanceof double[];
  }

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    CsvWriting.write(value, ',', out);
  }

  @Override
  public void write(Object value, String fileName, OutputStream out) throws IOException {
    boolean tabs = fileName.toLowerCase(Locale.ROOT).matches(".*\\.tsv(\\.gz)?");
    CsvWriting.write(value, tabs ? '\t' : ',', out);
  }
}
