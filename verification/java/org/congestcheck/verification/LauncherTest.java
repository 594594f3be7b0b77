package org.congestcheck.verification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The decisions of {@code bin/congestcheck}. Java and Maven are scripts here, which record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
            for word; do case $word in -Dbuild.folder=*) out=${word#*=} ;; esac; done
            echo build >> builds
            mkdir -p "$out/lib" && touch "$out/lib/congestcheck-cli.jar"
            """;

    private record Outcome(int exit, List<String> out, String err) {}

    @TempDir
    Path folder;

    private Path root;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void checkOut() throws IOException {
        root = folder.toRealPath().resolve("with space");
        for (String part : List.of("bin", "src/main", "spec/coq")) {
            Files.createDirectories(root.resolve(part));
        }
        Files.copy(Path.of("bin/congestcheck"), root.resolve("bin/congestcheck"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("with space/bin/congestcheck"));
        Files.writeString(root.resolve("pom.xml"), "");
        Files.writeString(root.resolve("src/main/A.java"), "");
        script("tools/mvn", MAVEN);
        script("jdk/bin/java", "printf '%s\\n' \"$@\"");
        javaVersion("17.0.15");
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
        environment.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    }

    @Test
    void buildsOnlyWhenASourceWasChangedOrDeleted() throws Exception {
        assertThat(launch("run", "a b", "*").out)
                .endsWith("-jar", root + "/target/launcher/congestcheck-cli.jar", "run", "a b", "*");
        assertThat(launch().err).isEmpty();
        assertThat(builds()).isEqualTo(1);

        age();
        Files.writeString(root.resolve("src/main/A.java"), "edited");
        assertThat(launch().err).contains("building");
        age();
        Files.delete(root.resolve("src/main/A.java"));
        launch();
        launch();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void twoAtOnceBothStart() throws Exception {
        script("tools/mvn", "sleep 0.3\n" + MAVEN);
        for (Process process : List.of(start(), start())) {
            assertThat(finish(process).out).contains("-jar");
        }
    }

    @Test
    void aFailedBuildShowsMavensErrorsAndStartsNothing() throws Exception {
        script("tools/mvn", "echo '[ERROR] A.java: ; expected'; exit 1");
        assertRefused("[ERROR] A.java: ; expected");
        script("tools/mvn", "echo 'Apache Maven 3.5.4'; exit 1");
        assertRefused("Maven 3.5.4 is too old");
    }

    @Test
    void aFailedBuildLeavesNoEarlierVerdict() throws Exception {
        script("tools/mvn", "exit 1");
        Path out = Files.createDirectory(folder.resolve("my report"));
        Path verdict = Files.createFile(out.resolve("junit.xml"));
        Path journal = Files.createFile(out.resolve("shards.journal"));

        launch("verify", "--help", "--out", "my report");
        assertThat(verdict).exists();

        assertThat(launch("verify", "--out", "my report").exit).isEqualTo(2);
        assertThat(verdict).doesNotExist();
        assertThat(journal).exists();
    }

    @Test
    void anArchiveNeedsNoMaven() throws Exception {
        Files.delete(root.resolve("pom.xml"));
        assertRefused("keep bin/ and lib/ together");
        Files.createFile(Files.createDirectory(root.resolve("lib")).resolve("congestcheck-cli.jar"));
        assertThat(launch().out).endsWith(root + "/lib/congestcheck-cli.jar");
        assertThat(root.resolve("builds")).doesNotExist();
    }

    @Test
    void classesAreArchivedOnceForEachJarAndJdk() throws Exception {
        script("jdk/bin/java", """
                for word; do case $word in -XX:SharedArchiveFile=*) out=${word#*=} ;; esac; done
                case "$*" in *-Xshare:dump*) echo dump >> dumps; touch "$out" ;; esac
                printf '%s\\n' "$@"
                """);
        Path dumps = folder.resolve("dumps");

        assertThat(launch().out).contains("-XX:SharedArchiveFile=" + root + "/target/launcher/classes-17.jsa");
        launch();
        assertThat(Files.readAllLines(dumps)).hasSize(1);

        javaVersion("17.0.16");
        launch();
        age();
        Files.writeString(root.resolve("src/main/A.java"), "edited");
        launch();
        assertThat(Files.readAllLines(dumps)).hasSize(3);
    }

    @Test
    void aJvmThatArchivesNothingStartsAllTheSame() throws Exception {
        Outcome outcome = launch();

        assertThat(outcome.exit).isZero();
        assertThat(outcome.out).contains("-jar").noneMatch(word -> word.contains("SharedArchiveFile"));
    }

    @Test
    void namesAJavaThatIsMissingOrTooOld() throws Exception {
        javaVersion("1.8.0_402");
        assertRefused("is Java 8; install a JDK, 17 or later");
        environment.put("JAVA_HOME", folder.toString());
        assertRefused("has no bin/java");
    }

    @Test
    void theUsersOptionsWin() throws Exception {
        assertThat(launch().out).contains("-XX:+UseParallelGC").doesNotContain("-Dcongestcheck.terminal=true");
        javaVersion("25");
        environment.put("JAVA_OPTS", "-XX:+UseG1GC -Xmx8g");
        assertThat(launch().out)
                .containsSequence("--enable-native-access=ALL-UNNAMED", "-XX:+UseG1GC", "-Xmx8g", "-jar")
                .doesNotContain("-XX:+UseParallelGC");
    }

    @Test
    void onlyAShortCampaignDoesWithoutTheOptimisingCompiler() throws Exception {
        String fast = "-XX:TieredStopAtLevel=1";

        assertThat(launch("verify", "--effort", "quick").out).contains(fast);
        assertThat(launch("verify", "--effort=quick", "--seed", "2").out).contains(fast);
        assertThat(launch("verify", "--effort", "quick", "--sweep", "6").out).doesNotContain(fast);
        assertThat(launch("verify").out).doesNotContain(fast);
    }

    @Test
    void onlyAStandardCampaignInlinesLess() throws Exception {
        String less = "-XX:FreqInlineSize=100";

        assertThat(launch("verify").out).contains(less);
        assertThat(launch("verify", "--effort", "deep").out).doesNotContain(less);
        assertThat(launch("verify", "--sweep=6").out).doesNotContain(less);
        assertThat(launch("run", "dlg", "karate").out).doesNotContain(less);
    }

    private void assertRefused(String cause) throws Exception {
        Outcome outcome = launch();
        assertThat(outcome.err).contains(cause);
        assertThat(outcome.exit).isEqualTo(2);
        assertThat(outcome.out).isEmpty();
    }

    private Outcome launch(String... arguments) throws Exception {
        return finish(start(arguments));
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Outcome finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out.lines().toList(), err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(root.resolve("builds")).size();
    }

    /** Dates everything back, so that the next edit is newer even where file times are coarse. */
    private void age() throws IOException {
        FileTime earlier = FileTime.from(Instant.now().minusSeconds(60));
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, earlier);
            }
        }
    }

    private void javaVersion(String version) throws IOException {
        Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"" + version + "\"\n");
    }

    private void script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
