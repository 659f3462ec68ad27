package org.fieldready.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fieldready.app.internal.cli.Run;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.junit.jupiter.api.Test;

/** The manual is held against the product. {@link ShownCommandsIT} runs its commands. */
class ManualTest {
    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : Manual.pages()) {
            for (String link : Manual.find("\\]\\((?!https?:)([^)]+)\\)", Manual.text(page))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).as("%s in %s", link, page).exists();
                if (parts.length == 2) {
                    assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
                }
            }
        }
    }

    @Test
    void everyCommandAndSettingIsListed() {
        String commands = Manual.text(Path.of("docs/commands.md"));
        String reading = Manual.text(Path.of("docs/reading.md"));

        assertThat(Run.COMMANDS)
                .contains("plan", "sample-size")
                .allSatisfy(name -> assertThat(commands).containsPattern("`" + name + "[` ]"));
        assertThat(Settings.known())
                .allSatisfy(setting -> assertThat(commands + reading).containsPattern("`" + setting.name() + "[`=]"));
    }

    @Test
    void everyJavaSnippetIsTested() throws IOException {
        String tested = bare(Manual.text(Path.of("planner/src/test/java/org/fieldready/planner/LibraryTest.java")));
        List<String> snippets = Manual.pages().stream()
                .flatMap(page -> Manual.find("^```java\\R([^`]+)```", Manual.text(page)).stream())
                .toList();

        assertThat(snippets)
                .isNotEmpty()
                .allSatisfy(snippet -> assertThat(tested).contains(bare(snippet)));
    }

    private static List<String> anchors(Path page) {
        return Manual.find("^#+ (.+)$", Manual.text(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String bare(String code) {
        return code.replaceAll("//.*|\\s", "");
    }
}
