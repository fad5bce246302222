/** The commands: they parse, call and render, and hold no mathematics. Imports any package. */
@NullMarked
package org.vwk.cli;

import org.jspecify.annotations.NullMarked;
