package argand.launch.install;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Why an install failed, as far as pip's output tells. An earlier cause wins, since pip ends most failures with "no match". */
enum InstallFailure {
    FULL_DISK(
            "No space left|Disk quota exceeded|Errno (28|69|122)\\]|WinError (39|112)\\]",
            "The disk is full. Free 500 MB, or set ARGAND_HOME to a folder on another disk."),
    LONG_PATH(
            "Long Path support|File name too long|WinError 206\\]",
            "A path is too long for this system. Set ARGAND_HOME to a short one, such as C:\\argand."),
    CERTIFICATE(
            "CERTIFICATE_VERIFY_FAILED|SSLCertVerificationError|TLS CA certificate bundle",
            "The download site's certificate is not trusted, as happens when a school's network inspects traffic."
                    + " Set PIP_CERT to the school's certificate file, or ask your teacher for an offline copy."),
    PROXY(
            "ProxyError|Tunnel connection failed|Proxy Authentication|\\b40[37]\\b.{0,3}(Client Error|Forbidden)|HTTP error 40[37]",
            "A proxy or filter stopped the download. Check HTTPS_PROXY with whoever runs the network,"
                    + " or ask your teacher for an offline copy."),
    NO_NETWORK(
            "NewConnectionError|NameResolutionError|TimeoutError|timed out|ConnectionResetError|Connection (aborted|broken)|IncompleteRead",
            "There is no network, and the first start needs one. Connect, or ask your teacher for an offline copy."),
    NO_PERMISSION(
            "Permission denied|Access is denied|Read-only file system|WinError 5\\]",
            "A file could not be written. Close any other Argand, or set ARGAND_HOME to a folder of your own."),
    NO_WHEEL(
            "No matching distribution|ResolutionImpossible|requires a different Python|not a supported wheel",
            "A package has no wheel (ready-built version) for this Python on this computer. Install a 64-bit Python from 3."
                    + SystemPython.OLDEST_ON_WINDOWS_ARM + " to 3." + SystemPython.NEWEST + ", from python.org."),
    UNKNOWN("", "The cause is not one that Argand knows.");

    private final Pattern sign;
    final String advice;

    InstallFailure(String sign, String advice) {
        this.sign = Pattern.compile(sign);
        this.advice = advice;
    }

    static InstallFailure in(String output) {
        return Arrays.stream(values())
                .filter(failure -> failure.sign.matcher(output).find())
                .findFirst()
                .orElseThrow();
    }
}
