/** Benchmarks. Each checks its answers, and prints a Markdown table of times and ratios from one run. */
@NullMarked
package org.surd.bench;

import org.jspecify.annotations.NullMarked;
