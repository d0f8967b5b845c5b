package org.greedyfw.spark.host;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.io.Formats;
import org.greedyfw.spark.input.Tables;
import org.greedyfw.spark.panels.ClusterTable;
import org.greedyfw.spark.panels.SparkBackend;
import org.greedyfw.spark.panels.SparkMatrix;
import org.greedyfw.spark.panels.SparkSamples;

/**
 * The installed formats, with two additions. Executors read the data that stays with them, and any
 * other file may be given by a URI of Hadoop's.
 */
final class ClusterFormats implements Formats {
  private static final Pattern URI_WORD =
      Pattern.compile("(?:--[\\w-]+=)?(\\p{Alpha}[\\w+.-]+:/.*)");

  private final Formats installed;
  private final Supplier<SparkSession> session;

  /** A path drops the second slash of a URI, so the words that were typed are kept. */
  private final Map<Path, String> uris = new HashMap<>();

  ClusterFormats(Formats installed, Supplier<SparkSession> session, List<String> words) {
    this.installed = installed;
    this.session = session;
    words.stream()
        .map(URI_WORD::matcher)
        .filter(Matcher::matches)
        .forEach(word -> uris.put(Path.of(word.group(1)), word.group(1)));
  }

  @Override
  public List<Parameter<?>> parameters() {
    return installed.parameters();
  }

  @Override
  public Optional<String> remoteBackend() {
    return Optional.of(SparkBackend.NAME);
  }

  /** It always starts the session, which the backend may be asked for next. */
  @Override
  public <T> T read(
      Path file,
      Class<T> type,
      Arguments options,
      Consumer<String> notes,
      Consumer<String> description) {
    SparkSession started = session.get();
    String uri = uris.get(file);
    if (type == RemoteMatrix.class || type == RemoteSamples.class) {
      ClusterTable table =
          Tables.open(started, uri == null ? file.toString() : uri, options, notes, description);
      return type.cast(
          type == RemoteMatrix.class ? SparkMatrix.of(table, notes) : SparkSamples.of(table));
    }
    if (uri == null) {
      return installed.read(file, type, options, notes, description);
    }
    return hadoopFile(uri)
        .readCopy(
            copy ->
                installed.read(
                    copy,
                    type,
                    options,
                    note -> notes.accept(note.replace(copy.toString(), uri)),
                    description));
  }

  @Override
  public void checkWritable(Path file) {
    String uri = uris.get(file);
    if (uri == null) {
      installed.checkWritable(file);
    } else {
      hadoopFile(uri).checkWritable();
    }
  }

  @Override
  public void write(Path file, Object value) {
    String uri = uris.get(file);
    if (uri == null) {
      installed.write(file, value);
    } else {
      hadoopFile(uri).replace(copy -> installed.write(copy, value));
    }
  }

  private HadoopFile hadoopFile(String uri) {
    return new HadoopFile(uri, session.get().sparkContext().hadoopConfiguration());
  }
}
