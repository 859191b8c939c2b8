package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.internal.files.SafeFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedTest {
    private Path site;

    @BeforeEach
    void nameTheSite(@TempDir Path folder) {
        site = folder.resolve("site");
    }

    /** Returns what was printed. */
    private String build(String content, String... names) throws IOException {
        Path built = Files.createTempDirectory(site.getParent(), "built");
        List.of(names).forEach(name -> SafeFile.write(built.resolve(name), content));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        new Published(site, new PrintStream(printed, true, UTF_8)).renewFrom(built);
        return printed.toString(UTF_8);
    }

    @Test
    void untouchedFilesFollowTheBuildInSilence() throws IOException {
        build("first", "a b.html", "gone.html", "_images/gone.png");
        assertThat(build("second", "a b.html")).isEmpty();
        assertThat(site.resolve("a b.html")).hasContent("second");
        assertThat(List.of("gone.html", "_images/gone.png"))
                .allSatisfy(name -> assertThat(site.resolve(name)).doesNotExist());
    }

    @Test
    void addedFilesStay() throws IOException {
        build("first", "index.html");
        List<String> added = List.of("_images/logo.png", "_downloads/sheet.pdf", "copy-of-index.html");
        added.forEach(name -> SafeFile.write(site.resolve(name), "first"));
        build("second", "index.html");
        assertThat(added).allSatisfy(name -> assertThat(site.resolve(name)).hasContent("first"));
    }

    @Test
    void anEditedPageOutlivesEveryRebuild() throws IOException {
        build("first", "index.html");
        Path page = Files.writeString(site.resolve("index.html"), "mine");
        for (String edition : List.of("first", "second", "third")) {
            assertThat(build(edition, "index.html")).contains("Kept your " + page);
            assertThat(page).hasContent("mine");
        }
    }

    @Test
    void anEditedPageOutlivesItsNotebook() throws IOException {
        build("first", "index.html", "homework.html");
        Path page = Files.writeString(site.resolve("homework.html"), "mine");
        assertThat(build("second", "index.html")).contains(page + ", though it is no longer built");
        assertThat(page).hasContent("mine");
    }

    @Test
    void aNewPageDoesNotReplaceTheTeachersOwn() throws IOException {
        build("first", "index.html");
        Path page = Files.writeString(site.resolve("contact.html"), "mine");
        build("second", "index.html", "contact.html");
        assertThat(page).hasContent("mine");
    }

    @Test
    void aSiteWithNoRecordIsRenewedWithNothingLost() throws IOException {
        SafeFile.write(site.resolve("api/index.html"), "perhaps edited");
        Path logo = SafeFile.write(site.resolve("_images/logo.png"), "mine");
        assertThat(build("new", "api/index.html")).contains("site-earlier");
        assertThat(site.resolve("api/index.html")).hasContent("new");
        assertThat(site.resolveSibling("site-earlier/api/index.html")).hasContent("perhaps edited");
        assertThat(logo).hasContent("mine");
    }
}
