package org.greedyfw.spark.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.greedyfw.api.InputException;
import org.greedyfw.spark.panels.Jobs;

/**
 * A small file on any of Hadoop's file systems, read and written through a local copy of its name.
 */
record HadoopFile(String uri, Configuration configuration) {
  @FunctionalInterface
  private interface Work<T> {
    T on(FileSystem system, Path path, java.nio.file.Path copy) throws IOException;
  }

  <T> T readCopy(Function<java.nio.file.Path, T> reader) {
    return attempt(
        "read",
        (system, path, copy) -> {
          try (InputStream in = system.open(path)) {
            Files.copy(in, copy);
          }
          return reader.apply(copy);
        });
  }

  void checkWritable() {
    attempt(
        "written",
        (system, path, copy) -> {
          if (system.exists(path) && system.getFileStatus(path).isDirectory()) {
            throw new IOException("it is a folder");
          }
          Path part = partFor(path);
          system.create(part, false).close();
          return system.delete(part, false);
        });
  }

  /**
   * No one sees half a file. Where a rename cannot replace one, the whole part outlives a failure.
   */
  void replace(Consumer<java.nio.file.Path> writer) {
    attempt(
        "written",
        (system, path, copy) -> {
          writer.accept(copy);
          Path part = partFor(path);
          try (OutputStream out = system.create(part, false)) {
            Files.copy(copy, out);
          } catch (IOException e) {
            system.delete(part, false);
            throw e;
          }
          if (!system.rename(part, path)
              && !(system.delete(path, false) && system.rename(part, path))) {
            throw new IOException("it could not be renamed from " + part);
          }
          return path;
        });
  }

  private <T> T attempt(String verb, Work<T> work) {
    try {
      Path path = new Path(uri);
      java.nio.file.Path folder = Files.createTempDirectory("gfw-");
      java.nio.file.Path copy = folder.resolve(path.getName());
      try {
        return work.on(path.getFileSystem(configuration), path, copy);
      } catch (InputException refusal) {
        throw new InputException(
            String.valueOf(refusal.getMessage()).replace(copy.toString(), uri), refusal);
      } finally {
        Files.deleteIfExists(copy);
        Files.deleteIfExists(folder);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(uri + ": cannot be " + verb + ": " + Jobs.cause(e), e);
    }
  }

  private static Path partFor(Path path) {
    return new Path(path.getParent(), ".gfw-" + UUID.randomUUID() + ".part");
  }
}
