package argand.course;

import argand.Picture;
import argand.internal.image.Indexed;
import argand.internal.image.Png;
import argand.internal.image.Raster;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Outputs in the form that is committed. To keep a notebook under 1.5 MB, a large PNG is stored with 256 colours, and its
 * twin as a JPEG if that is smaller. GitLab shows the twin and not the HTML, so it keeps its size.
 */
final class StoredOutputs {
    private static final int LARGE_PNG = 24_000;
    private static final float TWIN_QUALITY = 0.55f;
    private static final String WIDGET = "application/vnd.jupyter.widget-view+json";
    private static final Pattern PNG = Pattern.compile("(?<=data:image/png;base64,|\"image/png\":\")[A-Za-z0-9+/=]++");

    private StoredOutputs() {}

    static JsonArray of(JsonObject executedCell) {
        JsonArray stored = new JsonArray();
        JsonObject lastStream = null;
        for (JsonObject fresh : Notebook.outputs(executedCell)) {
            JsonObject output = fresh.deepCopy();
            JsonObject data = output.getAsJsonObject("data");
            if (data == null && output.has("text") && lastStream != null) {
                // Where printed text is cut into messages depends on timing.
                lastStream.addProperty(
                        "text",
                        withUnixLines(Notebook.text(lastStream.get("text")) + Notebook.text(output.get("text"))));
            } else if (data == null) {
                lastStream = output.has("text") ? output : null;
                if (lastStream != null && Notebook.text(output.get("text")).contains("\r")) {
                    output.addProperty("text", withUnixLines(Notebook.text(output.get("text"))));
                }
                stored.add(output);
            } else if (!data.has(WIDGET) && !data.toString().contains("argand-progress")) {
                lastStream = null;
                compact(data);
                stored.add(output);
            }
        }
        return stored;
    }

    private static String withUnixLines(String text) {
        return text.replace("\r\n", "\n");
    }

    /** Text that is equal when a reader would see the same, however zlib packed the pixels. */
    static String appearance(JsonArray outputs) {
        StringBuilder text = new StringBuilder();
        for (JsonElement element : outputs) {
            JsonObject output = element.getAsJsonObject();
            text.append(output.has("text") ? Notebook.text(output.get("text")) : output.get("output_type"));
            if (output.has("data")) {
                Map<String, JsonElement> data =
                        new TreeMap<>(output.getAsJsonObject("data").asMap());
                if (data.containsKey("text/html")) {
                    // The twin repeats the HTML, with letters whose edges differ a little between JDKs.
                    data.keySet().removeAll(List.of("image/png", "image/jpeg"));
                }
                data.forEach((type, content) -> text.append("\n\"" + type + "\":\"" + Notebook.text(content)));
            }
        }
        return PNG.matcher(text)
                .replaceAll(png -> "pixels#" + decode(png.group()).hashCode());
    }

    private static void compact(JsonObject data) {
        if (!data.has("text/html")) {
            return;
        }
        String html = Notebook.text(data.get("text/html")).replaceAll(" data-(still|judged)=\"[\\w-]+\"", "");
        data.addProperty("text/html", PNG.matcher(html).replaceAll(png -> fewerColors(png.group())));
        data.remove("image/svg+xml");
        if (data.has("image/png")) {
            Picture twin = decode(Notebook.text(data.remove("image/png")));
            String png = encode(twin);
            String jpeg = jpeg(twin);
            data.addProperty(
                    png.length() <= jpeg.length() ? "image/png" : "image/jpeg",
                    png.length() <= jpeg.length() ? png : jpeg);
        }
    }

    private static String fewerColors(String base64) {
        Picture picture = decode(base64);
        String exact = encode(Raster.computed(picture.columns(), picture.rows(), picture::rgb));
        // A fractal's colours lie along one curve and survive. A smooth wash of many colours would turn to tiles.
        boolean smooth = exact.length() < picture.columns() * picture.rows() && exact.length() < 4 * LARGE_PNG;
        return exact.length() <= LARGE_PNG || smooth ? exact : encode(picture);
    }

    private static String jpeg(Picture picture) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(TWIN_QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture.toImage(), null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String encode(Picture picture) {
        return encode(Indexed.approximately(Raster.computed(picture.columns(), picture.rows(), picture::rgb)));
    }

    private static String encode(Raster raster) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            Png.write(raster, Png.Notes.NONE, png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    private static Picture decode(String base64) {
        try {
            return Picture.of(ImageIO.read(
                    new ByteArrayInputStream(Base64.getMimeDecoder().decode(base64))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
