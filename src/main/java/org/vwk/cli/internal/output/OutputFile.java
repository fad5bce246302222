package org.vwk.cli.internal.output;

import java.nio.file.Path;

/**
 * The value of an option that names a file to write. The type is enough to have the file checked
 * before any work: that it can be written, and that the command does not also read it.
 */
public record OutputFile(Path path) {}
