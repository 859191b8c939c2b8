package argand.launch.install;

import argand.internal.files.Resources;
import java.util.List;

/**
 * A set of Python packages.
 *
 * @param wanted the few that we ask for, each with its version
 * @param lock a requirements file with the version of everything that they need, for every system
 */
record Packages(String name, List<String> wanted, String lock) {
    static Packages named(String name, String file) {
        return new Packages(
                name,
                Resources.text("launch/" + file + ".in").lines().toList(),
                Resources.text("launch/" + file + ".lock"));
    }
}
