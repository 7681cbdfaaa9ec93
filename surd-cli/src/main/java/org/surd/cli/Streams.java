package org.surd.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/** Where a run reads and writes; {@code terminal} says whether a person is watching standard error. */
record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {}
