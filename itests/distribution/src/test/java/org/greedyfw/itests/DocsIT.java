package org.greedyfw.itests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the manual, page by page. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DocsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```\n(?:\n```\n(.*?)^```\n)?");
  private static final Pattern REFERENCE =
      Pattern.compile("(?m)^@Reference(?:\\(target = (\".*\")\\))? (\\w+) (\\w+);$");
  private static final Pattern NUMBER = Pattern.compile("…|[-+]?\\d+(?:\\.\\d+)?(?:e[-+]\\d+)?");
  private static final String PACKAGES =
      "api api.command api.compute api.data api.io api.lowrank api.search api.solve api.tree composed maxcut recovery spca sync";

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Conversation.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Conversation.ROOT.resolve("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  @BeforeEach
  void layOutAsTheProject() throws IOException {
    assertTrue(
        Files.writeString(
                folder.resolve("gfw"), "#!/bin/sh\nexec '" + Conversation.GFW + "' \"$@\"\n")
            .toFile()
            .setExecutable(true));
    Files.createDirectories(folder.resolve("docs/images"));
    Path examples = Files.createDirectory(folder.resolve("examples"));
    try (Stream<Path> files = Files.list(Conversation.ROOT.resolve("examples"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, examples.resolve(file.getFileName()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyExampleWorksAndEveryLinkLeadsSomewhere(Path page) throws Exception {
    String text = Files.readString(page);
    List<String> snippets = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      switch (block.group(1)) {
        case "sh" -> assertShown(block.group(3), runCommands(block.group(2)));
        case "gogo" -> runInShell(block.group(2));
        case "java" -> snippets.add(block.group(2));
        default -> {}
      }
    }
    runAsPlugin(snippets.stream().filter(snippet -> snippet.startsWith("@Reference")).toList());
    for (Matcher link = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)").matcher(text);
        link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(
          Files.exists(target)
              && (link.group(2) == null || anchors(target).contains(link.group(2))),
          link.group());
    }
  }

  /**
   * Experiments run at a small size, and a GPU may be missing. The example projects have tests of
   * their own.
   */
  private String runCommands(String block) throws Exception {
    StringBuilder output = new StringBuilder();
    for (String written :
        block
            .lines()
            .filter(line -> line.contains("./gfw ") && !line.contains("--plugins"))
            .toList()) {
      String line = written.replaceFirst(" +# .*", "");
      if (line.contains("gfw experiment")) {
        line += line.contains("recovery") ? " --trials 1 --step 20" : " --size 60 --seconds 0.05";
      }
      try (Conversation call =
          new Conversation(
              folder, "", "sh", "-c", line + (line.contains("cuda") ? " || [ $? = 4 ]" : ""))) {
        output.append(call.finish(0));
      }
    }
    return output.toString();
  }

  private void runInShell(String block) throws Exception {
    try (Conversation shell = new Conversation(folder, "", Conversation.GFW, "shell")) {
      shell.type(block);
      shell.finish(0);
    }
  }

  /**
   * The words must match, and each line's first number; the others may differ between processors.
   */
  private static void assertShown(String shown, String output) {
    for (String line : shown == null ? List.<String>of() : shown.lines().toList()) {
      assertTrue(
          output.lines().anyMatch(actual -> isAlike(line, actual)),
          () -> line + " is not in\n" + output);
    }
  }

  private static boolean isAlike(String shown, String actual) {
    if (!NUMBER.matcher(shown).replaceAll("#").equals(NUMBER.matcher(actual).replaceAll("#"))) {
      return false;
    }
    Matcher wanted = NUMBER.matcher(shown);
    Matcher got = NUMBER.matcher(actual);
    if (shown.matches("(Status|Run) .*")
        || !wanted.find()
        || !got.find()
        || wanted.group().equals("…")) {
      return true;
    }
    return Math.abs(Double.parseDouble(got.group()) / Double.parseDouble(wanted.group()) - 1)
        < 0.01;
  }

  /**
   * Makes the snippets the start of a bundle, with their references looked up and their assertions
   * on.
   */
  private void runAsPlugin(List<String> snippets) throws Exception {
    if (snippets.isEmpty()) {
      return;
    }
    String lookUp =
        "$2 $3 = context.getService(context.getServiceReferences($2.class, filter($1)).iterator().next());";
    String source =
        Stream.of(PACKAGES.split(" "))
                .map(name -> "import org.greedyfw." + name + ".*;")
                .collect(Collectors.joining())
            + """
            import java.nio.file.Path;
            import java.util.function.*;
            import org.osgi.framework.*;
            public class Snippets implements BundleActivator {
              static String filter(String... given) { return given.length == 0 ? null : given[0]; }
              public void stop(BundleContext context) {}
              public void start(BundleContext context) throws Exception { %s }
            }
            """
                .formatted(
                    snippets.stream()
                        .map(snippet -> "{" + REFERENCE.matcher(snippet).replaceAll(lookUp) + "}")
                        .collect(Collectors.joining()));
    Path file = Files.writeString(folder.resolve("Snippets.java"), source);
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString()));
    String headers =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: snippets\nBundle-Activator: Snippets\nDynamicImport-Package: *\n";
    Manifest manifest =
        new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8)));
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(folder.resolve("snippets.jar")), manifest);
        DirectoryStream<Path> classes = Files.newDirectoryStream(folder, "Snippets*.class")) {
      for (Path compiled : classes) {
        jar.putNextEntry(new JarEntry(compiled.getFileName().toString()));
        Files.copy(compiled, jar);
      }
    }
    try (Conversation list =
        new Conversation(folder, "-ea:Snippets", Conversation.GFW, "list", "--plugins", ".")) {
      assertEquals(
          "plugins snippets.jar snippets 0.0.0",
          list.finish(0).replaceFirst("(?s).*\nplugins", "plugins").strip().replaceAll(" +", " "));
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-'))
        .toList();
  }
}
