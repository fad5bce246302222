package org.vwk.lean.checker;

import java.util.List;
import java.util.regex.Pattern;

/** A Lean module's name and text. The text is read once: the rules and Lean see the same bytes. */
record Source(String module, String text) {
  static final Pattern IMPORT = Pattern.compile("(?m)^public import (Vwk(?:\\.[A-Z]\\w*)*)$");

  /** The path from the project's root, without the extension. */
  String stem() {
    return module.replace('.', '/');
  }

  String file() {
    return stem() + ".lean";
  }

  List<String> imports() {
    return IMPORT.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
