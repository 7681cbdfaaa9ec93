/** The checks behind every proved and none, in exact or ball arithmetic. Nothing here searches. */
@NullMarked
package org.surd.certificate;

import org.jspecify.annotations.NullMarked;
