/**
 * Madi on Apache Spark: {@link org.madinlp.spark.SparkMadi} for DataFrames, and a job for files.
 */
@NullMarked
package org.madinlp.spark;

import org.jspecify.annotations.NullMarked;
