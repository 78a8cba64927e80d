package org.wayout.tests.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.spec.ECGenParameterSpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/**
 * Fresh keys and passwords in the files of 0.1.0. None of the product's code makes them, so they
 * stay as they are when it changes. The tests that run 0.1.0 give it the same files.
 */
final class OldCredentials {
  static final String OPERATOR = "alice";

  private static final SecureRandom RANDOM = new SecureRandom();
  private static final String SITE = "CN=WayOut site 00000000";

  private final String siteKey = secret();
  private final String operatorPassword = secret();

  String operatorPassword() {
    return operatorPassword;
  }

  /** The seal that a gateway of 0.1.0 with this site key puts on the record that nodes carry. */
  String seal(String text) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(siteKey.getBytes(UTF_8), "HmacSHA256"));
    return HexFormat.of().formatHex(mac.doFinal(("school\n" + text).getBytes(UTF_8)), 0, 16);
  }

  void writeSiteKey(Path data) throws IOException {
    write(data.resolve("access/site-key.json"), "\"secret\": \"%s\"".formatted(siteKey));
  }

  /** Fills a gateway's {@code access/}, and leaves {@code NODE.enrollment.json} in the folder. */
  void writeAll(Path data, Path folder, String brokerUrl)
      throws IOException, GeneralSecurityException {
    writeSiteKey(data);
    write(
        data.resolve("access/operators.json"),
        "\"operators\": {\"%s\": {\"hash\": \"%s\"}}"
            .formatted(OPERATOR, hash(operatorPassword, 210_000)));
    String authority = writeAuthority(data);
    List<String> logins = new ArrayList<>();
    for (String node : School.NODES) {
      String password = secret();
      logins.add(
          "{\"building\": \"school\", \"node\": \"%s\", \"hash\": \"%s\"}"
              .formatted(node, hash(password, 101)));
      write(
          folder.resolve(node + ".enrollment.json"),
          """
          "building": "school", "node": "%s", "gateways": [
            {"url": "%s", "username": "%s@school", "password": "%s", "authority": "%s"}]
          """
              .formatted(node, brokerUrl, node, password, authority));
    }
    write(
        data.resolve("access/nodes.json"),
        "\"address\": \"%s\", \"logins\": %s".formatted(brokerUrl, logins));
  }

  private static String writeAuthority(Path data) throws IOException, GeneralSecurityException {
    var generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    KeyPair site = generator.generateKeyPair();
    KeyPair gateway = generator.generateKeyPair();
    String authority = certificate(SITE, site, site);
    write(
        data.resolve("access/authority.json"),
        """
        "authority": "%s", "authority_key": "%s", "gateway": "%s", "gateway_key": "%s"
        """
            .formatted(
                authority,
                pem("PRIVATE KEY", site.getPrivate().getEncoded()),
                certificate("CN=WayOut gateway", gateway, site),
                pem("PRIVATE KEY", gateway.getPrivate().getEncoded())));
    return authority;
  }

  private static String certificate(String name, KeyPair subject, KeyPair site)
      throws IOException, GeneralSecurityException {
    var draft =
        new JcaX509v3CertificateBuilder(
            new X500Name(SITE),
            new BigInteger(128, RANDOM),
            Date.from(Instant.parse("1969-12-31T00:00:00Z")),
            Date.from(Instant.parse("9999-12-31T23:59:59Z")),
            new X500Name(name),
            subject.getPublic());
    if (name.equals(SITE)) {
      draft.addExtension(Extension.basicConstraints, true, new BasicConstraints(0));
    }
    int usage = name.equals(SITE) ? KeyUsage.keyCertSign : KeyUsage.digitalSignature;
    draft.addExtension(Extension.keyUsage, true, new KeyUsage(usage));
    try {
      var signer = new JcaContentSignerBuilder("SHA256withECDSA").build(site.getPrivate());
      return pem("CERTIFICATE", draft.build(signer).getEncoded());
    } catch (OperatorCreationException e) {
      throw new GeneralSecurityException(e);
    }
  }

  /** With its line breaks as they stand in JSON. */
  private static String pem(String label, byte[] der) {
    String body = Base64.getEncoder().encodeToString(der).replaceAll(".{64}(?=.)", "$0\\\\n");
    return "-----BEGIN %s-----\\n%s\\n-----END %s-----\\n".formatted(label, body, label);
  }

  private static String hash(String password, int rounds) throws GeneralSecurityException {
    byte[] salt = bytes(12);
    byte[] key =
        SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
            .generateSecret(new PBEKeySpec(password.toCharArray(), salt, rounds, 512))
            .getEncoded();
    Base64.Encoder text = Base64.getEncoder();
    return "$7$" + rounds + "$" + text.encodeToString(salt) + "$" + text.encodeToString(key);
  }

  private static String secret() {
    return HexFormat.of().formatHex(bytes(24));
  }

  private static byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  private static void write(Path file, String fields) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "{\"format\": 1, " + fields + "}\n");
  }
}
