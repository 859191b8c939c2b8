package argand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.internal.format.PngLocation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationTest {
    private static final String KFR =
            "Re: -0.75\nIm: 0.1000000000000000000000000000001\nZoom: 2e30\nIterations: 4036\nPower: 2\nColors: 1,2,3,\n";
    private static final Location IN_KFR = Location.of(
            Fractal.mandelbrot().limit(4036), View.of("-0.75", "0.1000000000000000000000000000001", "3e-30"));

    private static final String TOML = """
            program = "fraktaler-3"
            location.real = "-0.75"
            location.imag = \"""
              0.10000000000000000000\\
              00000000001\"""
            location.zoom = "2e30"
            bailout.iterations = 4_036
            [image]
            width = 600
            height = 400
            """;

    private final Path folder;

    LocationTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Location read(byte[] content) throws IOException {
        return Location.read(Files.write(folder.resolve("place.kfr"), content));
    }

    static Stream<Location> places() {
        return Stream.of(
                Places.KF_5E113,
                Places.mandelbrot("0", "1", "1e-300", 1000),
                Places.mandelbrot("1.7e-9000", "1." + "0".repeat(8999) + "123456789", "3e-9000", 10),
                Places.mandelbrot("-1", "0", "0.123456789012345678901234567891", 9),
                Location.of(
                        Fractal.mandelbrot(),
                        View.of(Complex.of(-0.5967, -0.6567), 1.0 / 6).pixels(37, 11)));
    }

    @ParameterizedTest
    @MethodSource("places")
    void everyDigitComesBackFromBothFormats(Location place) {
        assertThat(Location.read(place.save(folder.resolve("a.kfr")))).isEqualTo(place);
        assertThat(Location.read(place.picture().caption("mine").save(folder.resolve("a.png"))))
                .isEqualTo(place);
    }

    @Test
    void onlyAPngHoldsAJuliaSet() {
        Location julia = Location.of(
                Fractal.julia(Complex.of(0.1 + 0.2, -1e-9)),
                View.of(Complex.ZERO, 3).pixels(9, 9).antialias(2));
        assertThat(Location.read(julia.save(folder.resolve("j.png")))).isEqualTo(julia);
        assertThatThrownBy(() -> julia.save(folder.resolve("j.kfr"))).hasMessageContaining("save a .png");
    }

    @Test
    void aPngOfFormatOneStillOpens() {
        assertThat(Location.read(Path.of("src/test/resources/format-1.png")))
                .isEqualTo(Location.of(
                        Fractal.julia(Complex.I).limit(900),
                        View.of("-1", "1." + "0".repeat(49) + "1", "2.5e-50")
                                .pixels(24, 16)
                                .blocks(2)));
    }

    static Stream<byte[]> asEditorsSaveIt() {
        String marked = "\uFEFF" + KFR;
        return Stream.of(
                KFR.getBytes(UTF_8),
                marked.getBytes(UTF_8),
                marked.getBytes(StandardCharsets.UTF_16LE),
                marked.getBytes(StandardCharsets.UTF_16BE),
                KFR.getBytes(StandardCharsets.UTF_16LE),
                KFR.replace("\n", "  \t\r\n\r\n").getBytes(UTF_8),
                KFR.replace("\n", "\r").getBytes(UTF_8),
                KFR.toUpperCase(Locale.ROOT).getBytes(UTF_8),
                KFR.replace(" ", "\u00A0").replace("-", "–").getBytes(UTF_8),
                ("# Forêt\n" + KFR).getBytes(Charset.forName("windows-1252")),
                KFR.strip().getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("asEditorsSaveIt")
    void aKfrFileReadsTheSameHoweverItWasSaved(byte[] content) throws IOException {
        assertThat(read(content)).isEqualTo(IN_KFR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-16"})
    void aDashInAnotherEncodingIsRefusedWithTheCure(String encoding) {
        for (String text :
                List.of(KFR.replace("-", "–"), KFR.replace(" ", "\u00A0").replace("-", "–"))) {
            assertThatThrownBy(() -> read(text.getBytes(Charset.forName(encoding))))
                    .hasMessageEndingWith("save the file as UTF-8 text");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Zoom: 2e30|''|no line \"Zoom:\"",
                "Power: 2|Power: 3|another fractal",
                "Power: 2|FractalType: 1|another fractal",
                "Power: 2|UseHybridFormula: 1|another fractal",
                "Power: 2|SeedR: 0.5|has SeedR 0",
                "Power: 2|SeedI: -1e-9|has SeedI 0",
                "Power: 2|FactorAR: 2|has FactorAR 1",
                "Power: 2|FactorAI: 1|has FactorAI 0",
                "Power: 2|imag: 0|has imag 1",
                "Power: 2|Re: 1|more than one value for Re",
                "Power: 2|Pow|line 5",
                "2e30|4e9533|1e-9000 or more, but was 1.5e-9533",
                "2e30|1e999999999|the exponent must be between",
                "2e30|0|Zoom must be more than 0",
                "-0.75|-0,75|the comma is ambiguous",
                "4036|4.000|a whole number",
                "4036|9999999999|between 1 and 100,000,000"
            })
    void aBadKfrFileIsRefusedWithItsCause(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(KFR.replace(good, bad).getBytes(UTF_8)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("place.kfr", cause);
    }

    @Test
    void otherFilesAreRefusedWithTheirCause() {
        byte[] png = Places.KF_1E14.picture().toPng();
        byte[] damaged = png.clone();
        damaged[75] ^= 1;
        assertThatThrownBy(() -> read(Arrays.copyOf(png, png.length - 20)))
                .hasMessageEndingWith("this PNG is cut short");
        assertThatThrownBy(() -> read(damaged)).hasMessageEndingWith("this PNG is damaged");
        assertThatThrownBy(() -> read(Palette.FIRE.picture().toPng())).hasMessageContaining("carries no location");
        assertThatThrownBy(() -> read(new byte[1_000_001]))
                .hasMessageEndingWith("between 1 and 1,000,000, but was 1,000,001");
        assertThatThrownBy(() -> Location.read(folder.resolve("none.kfr")))
                .hasMessageEndingWith("there is no such file");
        assertThatThrownBy(() -> PngLocation.parse("Format: 2")).hasMessageContaining("newer Argand");
    }

    @Test
    void palettesOpenFromMapFilesAndHexLists() throws IOException {
        Palette expected = Palette.of(0x001040, 0xFFFFFF, 0xFF8000);
        String map = "\uFEFF  0 16 64   dusk; by 1 2 3\r\n\r\n; a note\r\n255\t255 255 \r\n255 128 0\r\n\u001A";
        assertThat(Palette.read(Files.writeString(folder.resolve("a.MAP"), map, StandardCharsets.UTF_16LE)))
                .isEqualTo(expected);
        assertThat(Palette.read(Files.writeString(folder.resolve("a.hex"), "001040\nFFFFFF\nff8000\n")))
                .isEqualTo(expected);
        assertThat(Palette.parse("[\"#001040\", '#fff', 0xFF8000]")).isEqualTo(expected);
        assertThat(Palette.read(Files.writeString(folder.resolve("long.map"), "1 2 3\n".repeat(256) + "not counted\n"))
                        .at(1))
                .isEqualTo(0x010203);
        assertThatThrownBy(() -> Palette.read(Files.writeString(folder.resolve("b.map"), "0 0 0\n1 2")))
                .hasMessageContaining("line 2");
        assertThatThrownBy(() -> Palette.read(Files.writeString(folder.resolve("c.map"), "0 0 256")))
                .hasMessageEndingWith("but was 256");
        assertThatThrownBy(() -> Palette.parse("#fff red")).hasMessageEndingWith("but was \"red\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RotateAngle: 30|turns",
                "Rotate: 1.5|turns",
                "StretchAmount: 0.2|stretches",
                "Ratio: 200|stretches",
                "Ratio: 360.000000|",
                "StretchAngle: 40|",
                "SeedR: 0.000|"
            })
    void aKfrFileThatTransformsItsViewOpensWithAWarning(String line, String verb) throws IOException {
        Location place = read((KFR + line).getBytes(UTF_8));
        assertThat(place).isEqualTo(IN_KFR);
        assertThat(place.warning().map(text -> text.split(" ", 5)[3]).orElse(null))
                .isEqualTo(verb);
    }

    @Test
    void ourKfrFileIsNotMirroredAndThatOfTheFirstReleaseStillOpens() throws IOException {
        assertThat(IN_KFR.save(folder.resolve("new.kfr")))
                .content()
                .contains("RotateAngle: 0", "StretchAngle: 0", "StretchAmount: 0", "ImagPointsUp: 1");
        Location old = Location.read(Path.of("src/test/resources/releases/cd6b103.kfr"));
        assertThat(old).isEqualTo(IN_KFR);
        assertThat(old.warning()).isEmpty();
    }

    @Test
    void aFraktalerThreeFileOpensWithItsDefaults() throws IOException {
        assertThat(read(TOML.getBytes(UTF_8))).isEqualTo(IN_KFR);
        assertThat(read((TOML + "[[formula]]\npower = 2\nabs_x = false")
                        .replace("\n", "\r\n")
                        .getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(IN_KFR);
        assertThat(read((TOML + "[transform]\nrotate = 12.5").getBytes(UTF_8))
                        .warning()
                        .orElseThrow())
                .contains("turns");
        Location whole = read("[location]\nreal = \"-1\"".getBytes(UTF_8));
        assertThat(whole.view().height()).isEqualTo(4);
        assertThat(whole.fractal().limit()).isEqualTo(1024);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[image]|[[formula]]~abs_x = true~[image]|another fractal",
                "[image]|[[formula]]~[[formula]]~power = 3~[image]|another fractal",
                "[image]|[[formula]]~opcodes = 'absx sqr add'~[image]|another fractal",
                "\"-0.75\"|-0.75|in quotes",
                "\"2e30\"|\"2e30|line 6",
                "location.zoom|location.Zoom|no key",
                "4_036|0|between 1 and"
            })
    void aBadFraktalerThreeFileIsRefusedWithItsCause(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(TOML.replace(good, bad.replace('~', '\n')).getBytes(UTF_8)))
                .hasMessageContaining(cause);
    }

    @Test
    void anyOtherFileIsToldWhichFormatsWeRead() throws IOException {
        for (byte[] other :
                new byte[][] {"{\"x\": 1}".getBytes(UTF_8), {-1, -40, -1, -32, 0, 16}, {}, new byte[2_000_000]}) {
            Path file = Files.write(folder.resolve("other"), other);
            assertThatThrownBy(() -> Location.read(file)).hasMessageContainingAll("PNG", ".kfr", ".f3.toml");
            assertThatThrownBy(() -> Palette.read(file)).hasMessageContainingAll(".map", ".gpl", "hex");
        }
    }

    @Test
    void palettesOpenFromGimpAndFromHyphensAndComeBackWhenSaved() throws IOException {
        Palette expected = Palette.of(0x102030, 0xFF8000, 0xFFFFFF);
        assertThat(Palette.parse("102030-ff8000-ffffff")).isEqualTo(expected);
        assertThat(
                        Palette.read(
                                Files.writeString(
                                        folder.resolve("a.gpl"),
                                        "GIMP Palette\r\nName: 3 of 4\r\nColumns: 3\r\n#\r\n 16  32  48\tnavy 2\r\n255 128 0\r\n255 255 255 Untitled")))
                .isEqualTo(expected);
        for (String name : new String[] {"b.gpl", "b.map", "b.hex", "b.txt"}) {
            assertThat(Palette.read(Palette.FIRE.save(folder.resolve(name)))).isEqualTo(Palette.FIRE);
        }
        Palette longer = Palette.from(t -> Rgb.gray(t));
        assertThat(Palette.read(longer.save(folder.resolve("c.gpl")))).isEqualTo(longer);
        assertThat(Palette.read(longer.save(folder.resolve("c.map"))).at(1)).isEqualTo(Rgb.WHITE);
    }
}
