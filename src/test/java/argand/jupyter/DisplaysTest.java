package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.Animation;
import argand.Complex;
import argand.Gallery;
import argand.Picture;
import argand.View;
import argand.plot.Diagram;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class DisplaysTest {
    private static final String HOSTILE = "\"><img src=x onerror=alert(1)>";
    private static final Picture PICTURE = Picture.ofPixels(4, 4, (x, y) -> x);

    private static String html(Object value) {
        return String.valueOf(Displays.bundle(value).get("text/html"));
    }

    @Test
    void wordsStayTextInEveryKindOfDisplay() {
        Table table = Table.create(HOSTILE, StringColumn.create(HOSTILE, List.of(HOSTILE)));
        Diagram diagram =
                Diagram.of(View.of(Complex.ZERO, 4)).point(Complex.I, HOSTILE).caption(HOSTILE);
        for (Object value : List.of(
                PICTURE.caption(HOSTILE).alt(HOSTILE), Gallery.of(PICTURE).caption(HOSTILE), table, diagram)) {
            assertThat(html(value)).doesNotContain("<img src=x").contains("&quot;&gt;&lt;img src=x");
        }
    }

    @Test
    void drawingsAndAnimationsHaveAPngTwin() {
        assertThat(Displays.bundle(Diagram.of(View.of(Complex.ZERO, 4)))).containsKeys("image/svg+xml", "image/png");
        assertThat(Displays.bundle(Animation.of(List.of(PICTURE)))).containsKey("image/png");
        assertThat(html(Animation.of(List.of(PICTURE)))).contains("data:image/gif;base64,R0lGOD");
    }

    @Test
    void aLongTableShowsItsEndsWithAlignedDecimals() {
        Table table = Table.create(
                "", DoubleColumn.create("x", IntStream.range(0, 1000).mapToDouble(i -> i / 4.0)));
        assertThat(Displays.bundle(table))
                .containsEntry(
                        "text/plain",
                        "x\n0.00\n0.25\n0.50\n0.75\n1.00\n…\n248.75\n249.00\n249.25\n249.50\n249.75\n1,000 rows");
    }

    @Test
    void listsAndArraysShowTheirContents() {
        assertThat(Displays.bundle(new int[] {1, 2})).containsEntry("text/plain", "[1, 2]");
        assertThat(Displays.bundle(List.of(Complex.I))).containsOnly(Map.entry("text/plain", "[i]"));
        assertThat(html(List.of(PICTURE, PICTURE)).split("<img", -1)).hasSize(3);
    }
}
