package io.github.arcless.model.value;

/** What is known of the screen that shows a document, on which some colours depend. */
public enum Screen {
  /** Nothing. An edited document must stay right in both colour schemes, and in any gamut. */
  ANY,

  /** It shows sRGB, in the light colour scheme. */
  LIGHT,

  /** It shows sRGB, in the dark colour scheme. */
  DARK
}
