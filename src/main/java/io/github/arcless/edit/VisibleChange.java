package io.github.arcless.edit;

import io.github.arcless.syntax.Warnings;

/**
 * A way in which converting some path data would change how it looks or moves.
 *
 * @param cause reads well after "because" and after "although"
 * @param remedy what the user can do instead
 */
public record VisibleChange(String cause, String remedy) {
  /**
   * Tells the user what becomes of the element.
   *
   * @param subject what the message calls it, such as "path"
   * @param leftovers the number of values that stay because of it; 0 if they are converted all the
   *     same
   */
  public void report(Warnings warnings, int offset, String subject, int leftovers) {
    if (leftovers == 0) {
      warnings.add(
          offset, "this " + subject + " is converted, although " + cause + "; check the result");
    } else {
      warnings.addLeftovers(
          offset,
          leftovers,
          "this "
              + subject
              + " stays, because "
              + cause
              + "; "
              + remedy
              + ", or accept the change with --allow-loss");
    }
  }
}
