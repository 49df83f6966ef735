package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The styles and scripts that a page's Content Security Policy allows by their hashes. A browser
 * drops one that changes.
 */
final class ContentPolicy {
  static final String COVERED =
      "this arc stays, because a hash in the page's Content-Security-Policy covers the style or script that it is in; run Arcless before the hash is computed";

  private final BitSet covered = new BitSet(0);

  /** Each hash, as "256-" or the like and its base64 without padding. */
  private final Set<String> hashes = new HashSet<>();

  ContentPolicy(Document document) {
    for (Element element : document.elements()) {
      if (element.is("html:meta")
          && "content-security-policy".equalsIgnoreCase(element.attribute("http-equiv"))) {
        Matcher hash =
            Pattern.compile("(?i)'sha((?:256|384|512)-)([-\\w+/]++)=*+'")
                .matcher(String.valueOf(element.attribute("content")));
        while (hash.find()) {
          hashes.add(hash.group(1) + hash.group(2).replace('-', '+').replace('_', '/'));
        }
      }
    }
    for (Element element : hashes.isEmpty() ? List.<Element>of() : document.elements()) {
      if (ElementKinds.isSheet(element) || element.localName().equals("script")) {
        check(element.content());
      }
      for (int index = 0; index < element.attributeCount(); index++) {
        if (element.attributeIs(index, "style") || element.attributeName(index).startsWith("on")) {
          check(element.value(index));
        }
      }
    }
  }

  private void check(Excerpt style) {
    byte[] text = style.toString().replace("\r\n", "\n").replace('\r', '\n').getBytes(UTF_8);
    for (String bits : List.of("256", "384", "512")) {
      try {
        if (hashes.contains(
            bits
                + "-"
                + Base64.getEncoder()
                    .withoutPadding()
                    .encodeToString(MessageDigest.getInstance("SHA-" + bits).digest(text)))) {
          covered.set(style.sourceOffset(style.from()), style.sourceOffset(style.to()));
        }
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("this Java lacks SHA-" + bits, e);
      }
    }
  }

  /** Whether a value stands in such a style or script. */
  boolean covers(Excerpt value) {
    return covered.get(value.sourceOffset(value.from()));
  }
}
