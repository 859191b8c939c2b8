package argand.internal.image;

import argand.internal.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Chooses a few colours to stand for many, by splitting the most varied group of colours again and again. */
final class MedianCut {
    private static final int BITS = 6;

    /** Pixels whose channels agree in their leading bits: how many there are, and the sum of each channel. */
    private static final class Bin {
        final long[] sums = new long[3];
        long pixels;
        int index;

        double mean(int channel) {
            return (double) sums[channel] / pixels;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Its array is its own, so it equals only itself.
    private record Group(List<Bin> bins, double[] means, int widestChannel, double error) {
        static Group of(List<Bin> bins) {
            double[] means = new double[3];
            double[] errors = new double[3];
            long pixels = bins.stream().mapToLong(bin -> bin.pixels).sum();
            int widest = 0;
            for (int channel = 0; channel < 3; channel++) {
                for (Bin bin : bins) {
                    means[channel] += (double) bin.sums[channel] / pixels;
                }
                for (Bin bin : bins) {
                    double off = bin.mean(channel) - means[channel];
                    errors[channel] += off * off * bin.pixels;
                }
                widest = errors[channel] > errors[widest] ? channel : widest;
            }
            return new Group(bins, means, widest, bins.size() > 1 ? errors[widest] : 0);
        }

        Group half(boolean upper) {
            return of(bins.stream()
                    .filter(bin -> (bin.mean(widestChannel) > means[widestChannel]) == upper)
                    .toList());
        }
    }

    private final Bin[] bins = new Bin[1 << (3 * BITS)];
    final int[] colors;

    MedianCut(Raster raster, int mostColors) {
        List<Group> groups = new ArrayList<>(List.of(Group.of(count(raster))));
        while (groups.size() < mostColors) {
            Group worst = Collections.max(groups, Comparator.comparingDouble(Group::error));
            if (worst.error() == 0) {
                break;
            }
            groups.set(groups.indexOf(worst), worst.half(false));
            groups.add(worst.half(true));
        }
        colors = new int[groups.size()];
        for (int i = 0; i < colors.length; i++) {
            for (double mean : groups.get(i).means()) {
                colors[i] = colors[i] << 8 | (int) Math.round(mean);
            }
            for (Bin bin : groups.get(i).bins()) {
                bin.index = i;
            }
        }
    }

    /** The chosen colour for one that the raster has. */
    int indexOf(int rgb) {
        return bins[key(rgb)].index;
    }

    private List<Bin> count(Raster raster) {
        List<Bin> used = new ArrayList<>();
        int[] row = new int[raster.columns()];
        for (int y = 0; y < raster.rows(); y++) {
            Workers.checkStop();
            raster.readRow(y, row);
            for (int rgb : row) {
                Bin bin = bins[key(rgb)];
                if (bin == null) {
                    bin = new Bin();
                    bins[key(rgb)] = bin;
                    used.add(bin);
                }
                bin.pixels++;
                bin.sums[0] += rgb >> 16;
                bin.sums[1] += rgb >> 8 & 0xFF;
                bin.sums[2] += rgb & 0xFF;
            }
        }
        return used;
    }

    private static int key(int rgb) {
        int drop = 8 - BITS;
        return (rgb >> (16 + drop)) << (2 * BITS) | ((rgb >> 8 & 0xFF) >> drop) << BITS | (rgb & 0xFF) >> drop;
    }
}
