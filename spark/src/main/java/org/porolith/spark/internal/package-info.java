/** The engine of {@code --engine spark}. It has no API. */
package org.porolith.spark.internal;
