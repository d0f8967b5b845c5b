package org.greedyfw.spark.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.greedyfw.api.InputException;

/**
 * The files that a location names: one, those in a folder, or those that match a pattern.
 *
 * @param name the location as the user gave it
 * @param files in the order of their paths, and none of them empty
 */
record ClusterFiles(String name, List<FileStatus> files, JavaSparkContext context) {
  static ClusterFiles find(String location, JavaSparkContext context) throws IOException {
    if (location.equals("-")) {
      throw new InputException("Spark's executors cannot read standard input");
    }
    Path path = new Path(location);
    FileSystem system = path.getFileSystem(context.hadoopConfiguration());
    FileStatus[] matches =
        system.exists(path)
            ? new FileStatus[] {system.getFileStatus(path)}
            : system.globStatus(path);
    if (matches == null || matches.length == 0) {
      throw new InputException(location + ": cannot be read: no such file or folder");
    }
    List<FileStatus> files = new ArrayList<>();
    for (FileStatus match : matches) {
      if (matches.length == 1 || !isHidden(match)) {
        collect(system, match, files);
      }
    }
    if (files.isEmpty()) {
      throw new InputException(
          location + (matches[0].isFile() ? ": the file is empty" : ": the folder holds no data"));
    }
    files.sort(Comparator.comparing(file -> file.getPath().toString()));
    return new ClusterFiles(location, files, context);
  }

  /** What messages call one of them, by its path. */
  String describe(String path) {
    return files.size() == 1 ? name : path;
  }

  FSDataInputStream openFirst() throws IOException {
    return open(files.get(0).getPath().toString(), context.hadoopConfiguration());
  }

  /** What an executor needs to open them. */
  Broadcast<SerializableConfiguration> access() {
    return context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
  }

  static FSDataInputStream open(String file, Configuration configuration) throws IOException {
    Path path = new Path(file);
    return path.getFileSystem(configuration).open(path);
  }

  private static void collect(FileSystem system, FileStatus entry, List<FileStatus> files)
      throws IOException {
    if (!entry.isDirectory()) {
      if (entry.getLen() > 0) {
        files.add(entry);
      }
      return;
    }
    for (FileStatus child : system.listStatus(entry.getPath())) {
      if (!isHidden(child)) {
        collect(system, child, files);
      }
    }
  }

  /** Spark and Hadoop leave such files beside the data, as _SUCCESS. */
  private static boolean isHidden(FileStatus file) {
    return file.getPath().getName().matches("[._].*");
  }
}
