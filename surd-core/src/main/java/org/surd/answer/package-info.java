/** What surd answers with: verdicts, the evidence for them, progress reports and refusals. */
@NullMarked
package org.surd.answer;

import org.jspecify.annotations.NullMarked;
