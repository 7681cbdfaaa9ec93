/** Spark SQL functions over the library. Start at {@link org.surd.spark.SurdFunctions}. */
@NullMarked
package org.surd.spark;

import org.jspecify.annotations.NullMarked;
