package org.fieldready.app.internal.store;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Random secrets, and the hashes under which they and passwords are stored. */
public final class Secrets {
    private static final String SCHEME = "pbkdf2-sha256";

    /** A hash names its own count, so this can be raised in a later release. */
    private static final int ITERATIONS = 600_000;

    /** Matches no password, and takes as long to say so as a real hash. */
    public static final String NO_PASSWORD = SCHEME + ":" + ITERATIONS + ":00:00";

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final HexFormat HEX = HexFormat.of();

    private Secrets() {}

    /** 192 random bits, fit for a URL. */
    public static String random() {
        return Base64.getUrlEncoder().encodeToString(randomBytes(24));
    }

    /** SHA-256, which is enough for a secret too long to guess. */
    public static String digest(String text) {
        try {
            return HEX.formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    public static String hashPassword(String password) {
        byte[] salt = randomBytes(16);
        return String.join(
                ":", SCHEME, "" + ITERATIONS, HEX.formatHex(salt), HEX.formatHex(derive(password, salt, ITERATIONS)));
    }

    public static boolean matches(String password, String hash) {
        String[] fields = hash.split(":", -1);
        return MessageDigest.isEqual(
                derive(password, HEX.parseHex(fields[2]), Integer.parseInt(fields[1])), HEX.parseHex(fields[3]));
    }

    private static byte[] derive(String password, byte[] salt, int iterations) {
        // Keyboards differ in how they compose an accent.
        char[] letters = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(letters, salt, iterations, 256))
                    .getEncoded();
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
