/**
 * The Triplet/Quadruplet parser with feature transfer from Japanese, and the Distance Model that is
 * its baseline (Kanayama, Park, Tsuboi and Yi 2014). Sections, tables and figures that comments
 * cite are that paper's. Start at {@link org.madinlp.dependency.triplet.TripletParser}.
 */
@Internal
@NullMarked
package org.madinlp.dependency.triplet;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
